clauses:
  brace.hybrid.effective_length:
    title: 合成接合によるブレースの座屈長さ係数
    summary:
      端部をコンクリートに埋め込んだブレースは、
      その拘束をばねとした釣合微分方程式から弱軸の座屈長さ係数 γ を求める。設計で用いた係数は γ 以上とする。
    cite: hybrid-brace 2、3
    applies: {kind: brace, connection: hybrid}
    provisos:
      - when: not known(k_y) and not known(buckling_length_y)
        verdict: not_applicable
        because: 照合する設計値 k_y がありません。ここで求めた γ·ℓ を、他の条項の座屈長さに用います。
    require: γ <= K_d
    let:
      branch:
        label: 埋込み部の一般解
        cite: hybrid-brace 2(3)
        names: {p > q: p > q（式(7)）, p = q: p = q（式(8)）, p < q: p < q（式(9)）}
        cases:
          - when: hybrid_p > hybrid_q
            word: p > q
          - when: hybrid_p == hybrid_q
            word: p = q
          - when: hybrid_p < hybrid_q
            word: p < q
      least_factor:
        label: コンクリートを剛としたときの座屈長さ係数
        symbol: γ_min
        cite: hybrid-brace 3(3) 式(19)
        value: 0.5 * (1 - 2 * ξ_c)
      elastic_load:
        label: 弾性座屈荷重
        symbol: P
        unit: kN
        cite: hybrid-brace 3(1) 式(17)
        value: pi ** 2 * E * Iy / ℓ_kh ** 2
    notes:
      - interpretation:
          参照した写しには p、q の定義と座屈条件式(11)〜(13)が欠けている。式(1)〜(10)から p² = Pℓ²/EI、
          q⁴ = 4Kℓ⁴/EI とし、同じ微分方程式の最小の固有値を直接求める。
      - interpretation:
          原典は対称な座屈モードだけを解く。
          ξc が 0.37 程度を超えると逆対称モードの方が低くなる場合があるため、両者の低い方を採る。
      - interpretation: 細長比と許容圧縮応力度には、設計で用いた座屈長さと γ·ℓ の大きい方を用いる。
      - condition:
          ℓ は鉄骨枠とブレース重心の交点間の長さで、両端は移動しないピンとする。コンクリートは弾性とし、
          その支圧耐力と強軸まわりの拘束は検討しない。
      - note: 図は、原典 3(4) の設計図表（図-4、図-5）を本部材の寸法で計算し直したものである。
    values:
      {Ec: hybrid_modulus, K: hybrid_bed, q: hybrid_q, xi_c: hybrid_embedded_ratio, p: hybrid_p,
       branch: branch, gamma: hybrid_factor, gamma_min: least_factor, buckling_length: hybrid_length,
       buckling_load: elastic_load}
    show: [hybrid_length, branch, least_factor, elastic_load]
    drawing:
      name: hybrid_charts
      values:
        {q: hybrid_q, xi_c: hybrid_embedded_ratio, gamma: hybrid_factor, gamma_min: least_factor,
         restraint_ratio: hybrid_restraint_ratio, concrete_strength: concrete_strength,
         concrete_exponent: concrete_exponent}

quantities:
  hybrid_factor: {label: 座屈長さ係数, symbol: γ, cite: hybrid-brace 3(1) 式(18), value: pi / hybrid_p}

  hybrid_p:
    label: 無次元化座屈荷重
    symbol: p
    cite:
      - hybrid-brace 2(2) 式(1) 式(2) 式(3) 式(4) 式(5) 式(6)
      - hybrid-brace 2(3) 式(7) 式(8) 式(9) 式(10)
      - {source: hybrid-brace, at: 2(4) 式(11) 式(12) 式(13), confirmed: unverified}
    value: bedded_bar_eigenvalue(hybrid_q, ξ_c)

  hybrid_q:
    label: 無次元化ばね剛性
    symbol: q
    cite: hybrid-brace 2(2) 式(1) 式(3)
    value: (4 * hybrid_bed * length ** 4 / (E * Iy)) ** (1 / 4)

  hybrid_embedded_ratio:
    label: 全長に対する短い方の埋込み長さの比
    symbol: ξ_c
    cite: hybrid-brace 2(1)
    first:
      - when: count(ℓ_e) != 2
        needs: embedded_lengths
        note: 両端の埋込み長さを二つ与えてください。
      - when: total(ℓ_e) >= length
        review: 両端の埋込み長さの和が部材長以上です。入力を確かめてください。
        ask: false
      - value: shortest(ℓ_e) / length

  hybrid_length: {label: 合成接合による座屈長さ, symbol: ℓ_kh, unit: mm, value: γ * length}

  hybrid_claimed_factor:
    label: 設計で用いた座屈長さ係数
    symbol: K_d
    first:
      - {when: known(buckling_length_y), value: buckling_length_y / length}
      - value: k_y

  hybrid_design_length:
    label: 検定に用いる座屈長さ
    symbol: ℓ_kd
    unit: mm
    first:
      - when: known(hybrid_claimed_factor) and hybrid_claimed_factor >= 1
        value: K_d * length
        note: γ は 1 を超えない。
      - when: known(buckling_length_y) or known(k_y)
        value: max(K_d * length, ℓ_kh)
      - value: ℓ_kh

uses:  # ほかのファイルにある名前と、その場所
  buckling_length_y: members/fields  # 座屈長さ（弱軸） ℓ_ky （入力）
  concrete_exponent: hybrid_brace/bedding  # 強度にかかる指数 m
  concrete_strength: hybrid_brace/fields  # コンクリートの設計基準強度 F_c （入力）
  connection: hybrid_brace/fields  # ブレース端部の接合形式 （入力）
  E: materials/grades  # 鋼材のヤング係数
  embedded_lengths: hybrid_brace/fields  # 両端の埋込み長さ ℓ_e （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  hybrid_bed: hybrid_brace/bedding  # コンクリートのばね剛性 K
  hybrid_modulus: hybrid_brace/bedding  # コンクリートのヤング係数 E_c
  hybrid_restraint_ratio: hybrid_brace/bedding  # 拘束長さ係数 ρ
  Iy: materials/sections  # 断面二次モーメント（弱軸） I_y
  k_y: members/fields  # 座屈長さ係数（弱軸） K_y （入力）
  length: members/fields  # 部材長 L （入力）
