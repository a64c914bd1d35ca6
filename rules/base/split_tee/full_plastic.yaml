clauses:
  split_tee.yield:
    title: スプリットティ接合部の全塑性耐力
    summary:
      スチフナのないH形鋼フランジと補強アングルが面外に降伏する荷重を降伏線理論で求め、
      引張力をそれ以下とする。方杖の取付け部にも用いる。
    cite: semi-rigid-joints 成果(4) 2.1
    applies: {kind: split_tee}
    provisos:
      - when: profile != "H"
        verdict: review
        because: H形断面以外（角形鋼管柱など）の算定式は、参照した写しにありません。
        ask: false
    require: tension <= P_y
    let:
      # フランジの降伏機構 Y-F（2.1.1）
      flange_moment:
        label: フランジの単位長さの全塑性モーメント
        symbol: M_pF
        unit: kN
        value: σ_yF * section.flange ** 2 / 4
      flange_strength:
        label: フランジの全塑性耐力（Y-F）
        symbol: P_yF
        unit: kN
        cite: semi-rigid-joints 成果(4) 2.1.1 式(1) 式(2) 式(3)
        value: 4 * M_pF * (D_F / X_yF + (2 * X_yF + h_b) / d_F)

      # 補強アングルの降伏機構 Y-R、Y-RS（2.1.2）
      angle_moment:
        label: アングルの単位長さの全塑性モーメント
        symbol: M_pR
        unit: kN
        value: tee_angle_yield * t_R ** 2 / 4
      whole_reach:
        label: 降伏機構 Y-R の長さ
        symbol: X_yR
        unit: mm
        cite: semi-rigid-joints 成果(4) 2.1.2 式(7) 式(9)
        value: min(sqrt(D_R * d_R / 2), X_yF)
      whole_strength:
        label: 降伏機構 Y-R の耐力
        symbol: P_R
        unit: kN
        cite: semi-rigid-joints 成果(4) 2.1.2 式(8)
        value: 4 * M_pR * (D_R / X_yR + (2 * X_yR + h_b) / d_R)
      short_strength:
        label: 降伏機構 Y-RS の耐力
        symbol: P_RS
        unit: kN
        cite: semi-rigid-joints 成果(4) 2.1.2 式(10) 式(11) 式(12)
        value: 2 * M_pR * (2 * L_R / d_R + (D_R - 2 * d_R) / X_yF + d_R * (L_R - h_b) / X_yF ** 2)
      whole_fits:
        label: Y-R が成立する
        cite: semi-rigid-joints 成果(4) 2.1.2 式(5)
        value: L_R >= 2 * X_yR + h_b
      short_fits:
        label: Y-RS が成立する
        cite: semi-rigid-joints 成果(4) 2.1.2 式(6)
        value: L_R < 2 * X_yF + h_b
      angle_mechanism:
        label: アングルの降伏機構
        cases:
          - when: short_fits and (not whole_fits or P_RS < P_R)
            word: Y-RS
          - when: whole_fits and (not short_fits or P_R <= P_RS)
            word: Y-R
      angle_reach:
        label: アングルの降伏機構の長さ
        symbol: X_R
        unit: mm
        cases:
          - {when: angle_mechanism == "Y-R", value: X_yR}
          - {when: angle_mechanism == "Y-RS", value: X_yF}
      angle_strength:
        label: アングルの全塑性耐力
        symbol: P_yR
        unit: kN
        cases:
          - {when: angle_mechanism == "Y-R", value: P_R}
          - {when: angle_mechanism == "Y-RS", value: P_RS}

      # フランジとアングルの和
      strength:
        label: 全塑性耐力
        symbol: P_y
        unit: kN
        cite: semi-rigid-joints 成果(4) 2
        cases:
          - {when: tee_has_angles, value: P_yF + P_yR}
          - value: P_yF
      mechanism:
        label: 降伏機構
        first:
          - when: not tee_has_angles and profile == "H"
            word: Y-F
          - when: angle_mechanism == "Y-R"
            word: Y-F + Y-R
          - word: Y-F + Y-RS
    doubts:
      - unless: tension <= 0.93 * P_y
        because: 計算値以下ですが、実験の耐力には計算値の 0.93 倍にとどまったものがあります。
        ask: false
        cite: semi-rigid-joints 成果(4) 3.2.1 表4
      - unless: bolt_gauge + tee_hole < section.width
        because: ボルト孔がフランジの縁にかかります。
        ask: false
      - unless: tee_tested
        because: 実験の範囲（フランジ幅 200〜350 mm、厚さ 13〜19 mm、ボルト M20〜M27）の外です。
        ask: false
    notes:
      - condition:
          ティのフランジは曲がらないほど厚く、H形鋼にスチフナはなく、
          4本のボルトはウェブについて対称で材端から離れているものとする。てこ反力とティ自体は検定しない。
      - erratum:
          参照した写しの式(7)は 0 ≤ RXy ≤ FXy、
          式(11)は P = 2Mp{2LR/dR + (DR − 2dR)/X + dR(LR − hb)/X²}（X = FXy）と読む。後者は式(10)から導かれ、
          表4 を再現する。
      - erratum: 本文は実験値と計算値の比を 0.95〜1.23 とするが、表4 の HC-S22 は 0.93 である。0.93 を用いる。
      - interpretation:
          フィレット中心は板の表面から r/2 の位置とする。アングルは、
          Y-R と Y-RS のうち成立するものの低い方の耐力とし、式(9)の値が式(7)を超えるときは FXy とする。
    values: {Py: strength, X_y: tee_X_F, X_R: angle_reach, mechanism: mechanism}
    show: [mechanism]
    drawing:
      name: yield_lines
      values:
        bolt_gauge: bolt_gauge
        bolt_pitch: bolt_pitch
        hole: tee_hole
        flange_mechanism: '"Y-F"'
        D_F: tee_D_F
        d_F: tee_d_F
        X_y: tee_X_F
        has_angles: tee_has_angles
        angle_length: angle_length
        angle_mechanism: angle_mechanism
        D_R: tee_D_R
        d_R: tee_d_R
        X_R: angle_reach

quantities:
  tee_X_F:
    label: フランジの降伏機構の長さ
    symbol: X_yF
    unit: mm
    cite: semi-rigid-joints 成果(4) 2.1.1 式(4)
    value: sqrt(D_F * d_F / 2)

uses:  # ほかのファイルにある名前と、その場所
  angle_length: split_tee/fields  # 補強アングルの長さ L_R （入力）
  angle_overhangs: split_tee/plates  # （適合→要判断）アングルがフランジの縁からはみ出しています
  angle_thickness: split_tee/fields  # 補強アングルの板厚 t_R （入力）
  bolt_gauge: split_tee/fields  # ウェブを挟むボルトの間隔 g （入力）
  bolt_pitch: split_tee/fields  # H形鋼の材軸方向のボルト間隔 h_b （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  tee_angle_yield: split_tee/strengths  # アングルの降伏応力度 σ_yR
  tee_D_F: split_tee/plates  # フィレット中心からフランジ端までの幅の2倍 D_F
  tee_d_F: split_tee/plates  # フィレット中心からボルト孔中心までの距離 d_F
  tee_d_R: split_tee/plates  # アングルのフィレット中心からボルト孔中心までの距離 d_R
  tee_D_R: split_tee/plates  # アングルのフィレット中心から端までの幅の2倍 D_R
  tee_flange_yield: split_tee/strengths  # フランジの降伏応力度 σ_yF
  tee_has_angles: split_tee/plates  # 補強アングルの有無
  tee_hole: split_tee/bolts  # ボルト孔の径 d_h
  tee_tested: split_tee/plates  # 実験の範囲内
  tension: split_tee/fields  # 降伏させない引張力 T （入力）
