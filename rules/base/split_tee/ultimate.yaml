clauses:
  split_tee.ultimate:
    title: スプリットティ接合部の最大耐力
    summary:
      H形鋼フランジと補強アングルの面外曲げに、
      ボルトの伸びまたはパンチングシヤーを加えた崩壊機構から最大耐力を求め、終局時の引張力をそれ以下とする。
    cite: semi-rigid-joints 成果(4) 2.2
    applies: {kind: split_tee}
    provisos:
      - when: profile != "H"
        verdict: review
        because: H形断面以外（角形鋼管柱など）の算定式は、参照した写しにありません。
        ask: false
    require: T_u <= P_u
    let:
      # フランジの崩壊機構 U-F（2.2.1）
      flange_moment:
        label: フランジの単位長さの終局モーメント
        symbol: M_uF
        unit: kN
        value: σ_tF * section.flange ** 2 / 4
      punching:
        label: パンチングシヤー耐力
        symbol: B_su
        unit: kN
        cite: semi-rigid-joints 成果(4) 2.2.1
        cases:
          - when: tee_has_angles
            value: pi * tee_head * (section.flange * σ_tF + t_R * tee_angle_tensile) / sqrt(3)
          - value: pi * tee_head * section.flange * σ_tF / sqrt(3)
      local_mode:
        label: ボルト孔まわりの変形
        names: {bolt: ボルトの伸び, punching: パンチングシヤー}
        cases:
          - when: tee_bolt_strength <= B_su
            word: bolt
          - word: punching
      flange_local:
        label: フランジのボルト孔まわりの局部耐力
        symbol: B_uF
        unit: kN
        value: min(tee_bolt_strength, B_su)
      flange_apex:
        label: フランジの崩壊機構の頂点の位置
        symbol: x_F
        unit: mm
        minimise: P_uF
        between: [d_F, D_F]
      flange_slope: {label: フランジの斜めの降伏線の傾き, symbol: s_F, value: 2 * (x_F - d_F) / h_b}
      flange_diagonal:
        label: フランジの斜めの降伏線の長さ
        symbol: ℓ_3F
        unit: mm
        value: sqrt((x_F / s_F) ** 2 + x_F ** 2)
      flange_net: {label: フランジのボルト孔欠損による低減係数, symbol: α_F, value: 1 - tee_hole / ℓ_3F}
      flange_strength:
        label: フランジの最大耐力（U-F）
        symbol: P_uF
        unit: kN
        cite: semi-rigid-joints 成果(4) 2.2.1 式(13) 式(14)
        value:
          4 * M_uF * (1 / s_F + (D_F - x_F) * s_F / x_F + α_F * (1 / s_F + s_F)) + 4 * B_uF * (1 - d_F / x_F)

      # 補強アングルの崩壊機構 U-R1、U-R1S、U-R2、U-R2S（2.2.2）
      angle_moment:
        label: アングルの単位長さの終局モーメント
        symbol: M_uR
        unit: kN
        value: tee_angle_tensile * t_R ** 2 / 4
      angle_local:
        label: アングルのボルト孔まわりの局部耐力
        symbol: B_uR
        unit: kN
        cite: semi-rigid-joints 成果(4) 2.2.2 式(16)
        cases:
          - when: local_mode == "bolt"
            value: min(tee_bolt_strength, pi * tee_head * t_R * tee_angle_yield / sqrt(3))
          - when: local_mode == "punching"
            value: min(tee_bolt_strength, pi * tee_head * t_R * tee_angle_tensile / sqrt(3))
      offset: {label: フランジとアングルのフィレット中心の間隔, symbol: e, unit: mm, value: d_F - d_R}
      wide: {label: フランジの頂点がアングルの幅に収まる, value: D_R / 2 >= x_F - offset}
      long: {label: 崩壊機構がアングルの長さに収まる, value: L_R >= 2 * (x_F - offset) / s_F}
      angle_mechanism:
        label: アングルの崩壊機構
        cases:
          - when: wide and long
            word: U-R1
            cite: semi-rigid-joints 成果(4) 2.2.2 式(15-1)
          - when: wide and not long
            word: U-R1S
            cite: semi-rigid-joints 成果(4) 2.2.2 式(15-2)
          - when: not wide and long
            word: U-R2
            cite: semi-rigid-joints 成果(4) 2.2.2 式(15-3)
          - when: not wide and not long
            word: U-R2S
            cite: semi-rigid-joints 成果(4) 2.2.2 式(15-4)
      nearest_apex:
        label: アングルの頂点の位置の下限
        symbol: x_R,min
        unit: mm
        cases:
          - {when: wide, value: x_F - offset, cite: semi-rigid-joints 成果(4) 2.2.2 式(15-5)}
          - {value: x_F - offset * x_F / (offset + D_R / 2), cite: semi-rigid-joints 成果(4) 2.2.2 式(15-6)}
      angle_apex:
        label: アングルの崩壊機構の頂点の位置
        symbol: x_R
        unit: mm
        note: U-R2 と U-R2S では上限と下限が一致し、式(15-6)の値に定まる。
        minimise: P_uR
        between:
          - nearest_apex
          - max(nearest_apex, D_R / 2)
      angle_slope: {label: アングルの斜めの降伏線の傾き, symbol: s_R, value: 2 * (x_R - d_R) / h_b}
      angle_span: {label: アングルの崩壊機構の全長 2Xu + hb, symbol: L_u, unit: mm, value: 2 * x_R / s_R}
      angle_diagonal:
        label: アングルの斜めの降伏線の長さ
        symbol: ℓ_3R
        unit: mm
        value: sqrt((x_R / s_R) ** 2 + x_R ** 2)
      angle_net: {label: アングルのボルト孔欠損による低減係数, symbol: α_R, value: 1 - tee_hole / ℓ_3R}
      diagonal_work: {label: 斜めの降伏線1本の仕事の係数, symbol: w, value: α_R * (1 / s_R + s_R)}
      local_work:
        label: ボルト孔まわりの局部変形による耐力
        symbol: P_B
        unit: kN
        value: 4 * B_uR * (d_F / x_F - d_R / x_R)
      angle_strength:
        label: アングルの最大耐力
        symbol: P_uR
        unit: kN
        cases:
          - when: angle_mechanism == "U-R1"
            value: M_uR * (2 * L_u / x_R + 4 * (D_R - x_R) * s_R / x_R + 4 * diagonal_work) + P_B
            cite: semi-rigid-joints 成果(4) 2.2.2 式(17) 式(18)
          - when: angle_mechanism == "U-R1S"
            value:
              M_uR * (2 * L_R / x_R + 4 * (D_R / 2 - x_R) * s_R / x_R + 4 * diagonal_work * L_R / L_u) + P_B
            cite: semi-rigid-joints 成果(4) 2.2.2 式(19) 式(20)
          - when: angle_mechanism == "U-R2"
            value: M_uR * (2 * L_u / x_R + 2 * D_R * s_R / x_R + 4 * diagonal_work * D_R / (2 * x_R)) + P_B
            cite: semi-rigid-joints 成果(4) 2.2.2 式(22) 式(23)
          - when: angle_mechanism == "U-R2S"
            value: M_uR * (2 * L_R / x_R + 4 * diagonal_work * (L_R / L_u + D_R / (2 * x_R) - 1)) + P_B
            cite: semi-rigid-joints 成果(4) 2.2.2 式(24) 式(25)

      # フランジとアングルの和
      strength:
        label: 最大耐力
        symbol: P_u
        unit: kN
        cite: semi-rigid-joints 成果(4) 2
        cases:
          - {when: tee_has_angles, value: P_uF + P_uR}
          - value: P_uF
      mechanism:
        label: 崩壊機構
        first:
          - when: not tee_has_angles and profile == "H"
            word: U-F
          - when: angle_mechanism == "U-R1"
            word: U-F + U-R1
          - when: angle_mechanism == "U-R1S"
            word: U-F + U-R1S
          - when: angle_mechanism == "U-R2"
            word: U-F + U-R2
          - word: U-F + U-R2S
    doubts:
      - unless: T_u <= 0.89 * P_u
        because: 計算値以下ですが、実験の耐力には計算値の 0.89 倍にとどまったものがあります。
        ask: false
        cite: semi-rigid-joints 成果(4) 3.2.2 表4
      - unless: tee_tested
        because: 実験の範囲（フランジ幅 200〜350 mm、厚さ 13〜19 mm、ボルト M20〜M27）の外です。
        ask: false
      - unless: x_F < D_F / 2
        because:
          崩壊機構の頂点がフランジの縁を越えています。フランジに比べてボルトが弱く、
          原典にない機構でより低い荷重になる可能性があります。
        ask: false
      - unless: not tee_has_angles or local_mode == "bolt"
        because:
          アングルのある接合部がパンチングシヤーで決まります。この場合の試験体はなく、
          表4 の計算値も再現できません（本プログラムの値の方が大きくなります）。
        ask: false
    notes:
      - condition:
          ティのフランジは曲がらないほど厚く、H形鋼にスチフナはなく、
          4本のボルトはウェブについて対称で材端から離れているものとする。てこ反力とティ自体は検定しない。
      - erratum:
          参照した写しは孔径と頭部の直径をともに Dh と記す。低減係数 α には孔径を、
          パンチングシヤーには頭部の直径を用いる。終局モーメントは σt·t²/4 と読む。
      - erratum:
          写しの式(16)は二つの行が同じである。続く本文のとおり、
          ボルトの伸びで決まる場合はアングルの降伏応力度を、パンチングシヤーで決まる場合は引張強さを用いる。
      - erratum:
          写しの式(22)は第1項の係数 2 を欠き、式(17)は θ1 と θ2 が逆である。式(20)、(23)、
          (25)は各降伏線の仕事から導き直した。U-R1S と U-R2 を示した試験体はない。
      - interpretation:
          xF はアングルの仕事を含めずに式(14)を最小にする値とする。Bsu には両方の板を算入する。各式は、
          斜めの降伏線の傾き s = 2(x − d)/hb で書き直してある。
    values: {Pu: strength, x_F: flange_apex, x_R: angle_apex, mechanism: mechanism, local_mode: local_mode}
    show: [mechanism, local_mode]
    drawing:
      name: yield_lines
      values:
        bolt_gauge: bolt_gauge
        bolt_pitch: bolt_pitch
        hole: tee_hole
        flange_mechanism: '"U-F"'
        D_F: tee_D_F
        d_F: tee_d_F
        x_F: flange_apex
        has_angles: tee_has_angles
        angle_length: angle_length
        angle_mechanism: angle_mechanism
        D_R: tee_D_R
        d_R: tee_d_R
        x_R: angle_apex

uses:  # ほかのファイルにある名前と、その場所
  angle_length: split_tee/fields  # 補強アングルの長さ L_R （入力）
  angle_overhangs: split_tee/plates  # （適合→要判断）アングルがフランジの縁からはみ出しています
  angle_thickness: split_tee/fields  # 補強アングルの板厚 t_R （入力）
  bolt_gauge: split_tee/fields  # ウェブを挟むボルトの間隔 g （入力）
  bolt_pitch: split_tee/fields  # H形鋼の材軸方向のボルト間隔 h_b （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  tee_angle_tensile: split_tee/strengths  # アングルの引張強さ σ_tR
  tee_angle_yield: split_tee/strengths  # アングルの降伏応力度 σ_yR
  tee_bolt_strength: split_tee/bolts  # ボルト1本の最大引張耐力 B_b
  tee_D_F: split_tee/plates  # フィレット中心からフランジ端までの幅の2倍 D_F
  tee_d_F: split_tee/plates  # フィレット中心からボルト孔中心までの距離 d_F
  tee_d_R: split_tee/plates  # アングルのフィレット中心からボルト孔中心までの距離 d_R
  tee_D_R: split_tee/plates  # アングルのフィレット中心から端までの幅の2倍 D_R
  tee_flange_tensile: split_tee/strengths  # フランジの引張強さ σ_tF
  tee_has_angles: split_tee/plates  # 補強アングルの有無
  tee_head: split_tee/bolts  # パンチングシヤーを生じる円の直径 D_h
  tee_hole: split_tee/bolts  # ボルト孔の径 d_h
  tee_tested: split_tee/plates  # 実験の範囲内
  ultimate_tension: split_tee/fields  # 終局時の引張力 T_u （入力）
