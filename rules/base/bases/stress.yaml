clauses:
  column_base.stress:
    title: 柱脚の許容応力度
    summary:
      柱脚のコンクリート、アンカーボルト、ベースプレートの応力度を許容応力度以下とする。既製柱脚は、
      その許容耐力以下とする。
    cite:
      - bsl-order 第82条第三号・第90条・第91条
      - commentary-bases
    applies: {kind: column_base}
    provisos:
      - when: not by_calculation
        verdict: not_applicable
        because: 構造計算によらず、告示の仕様による柱脚です。
      - when: base_form != "exposed" and not known(base_product)
        verdict: review
        because: 露出形式以外の柱脚の応力度は検定していません。設計者の計算を確かめてください。
        ask: false
    rows: base_cases
    cases:
      - when: known(base_product)
        require:
          - {that: base_M_design <= allowed_moment, label: 曲げ}
          - {that: base_Q_design <= allowed_shear, label: せん断}
      - require:
          - {that: base_pressure_design <= concrete_allowed, label: コンクリート}
          - {that: anchor_stress_design <= factor * anchor_F / 1.5, label: アンカーボルト}
          - {that: base_plate_stress <= factor * base_plate_strength / 1.3, label: ベースプレート}
    let:
      factor:
        label: 長期に対する倍率
        symbol: k
        cases:
          - {when: term == "long", value: 1}
          - {when: term == "short", value: short_term_factor}
      concrete_allowed:
        label: コンクリートの許容圧縮応力度
        symbol: f_c
        unit: N/mm²
        cite: bsl-order 第91条第1項
        cases:
          - {when: term == "long", value: foundation_strength / 3}
          - {when: term == "short", value: 2 * foundation_strength / 3}
    doubts:
      - when:
          not known(base_product)
          and any_over(base_cases,
            anchor_pull_design > 0 and anchor_reach == 0
            or profile == "H" and base_axis == "y" and anchor_pull_design > 0)
        because:
          アンカーボルトが柱の外形の内側にあるか、H形柱の弱軸方向に引張を受けます。
          このときのベースプレートの曲げは検定していません。
        ask: false
    notes:
      - condition: 二方向を別々に検定する。既製柱脚の許容耐力は入力値で、製品の認定・評定とは照合していない。
    values:
      {case: case, N: base_axial, M: base_M_design, Q: base_Q_design, pressure: base_pressure_design,
       T: anchor_pull_design, plate_stress: base_plate_stress}

uses:  # ほかのファイルにある名前と、その場所
  allowed_moment: bases/fields  # 製品の許容曲げモーメント （行ごとの値）
  allowed_shear: bases/fields  # 製品の許容せん断力 （行ごとの値）
  anchor_F: bases/anchors  # アンカーボルトの基準強度 F_b
  anchor_pull_design: bases/mechanics  # 引張側のアンカーボルトの引張力（設計用応力） T
  anchor_reach: bases/plate  # 柱面からアンカーボルトまでの距離 u_t
  anchor_stress_design: bases/mechanics  # アンカーボルトの組合せ応力度（設計用応力） σ_e
  anchors_off_the_plate: bases/mechanics  # （適合→要判断）アンカーボルトがベースプレートの外にあります
  base_axial: bases/fields  # 柱脚の軸力 （行ごとの値）
  base_axis: bases/fields  # 曲げの軸 （行ごとの値）
  base_cases[]: bases/fields  # 荷重ケース
  base_cases_lacking: bases/fields  # （適合→情報不足）与えられた応力では満たしますが、長期と短期、強軸と弱軸の応力がそろっていません
  base_form: bases/fields  # 柱脚の形式
  base_M_design: bases/mechanics  # 曲げモーメント M
  base_plate_strength: bases/fields  # ベースプレートの基準強度 F_p （入力）
  base_plate_stress: bases/plate  # ベースプレートの曲げ応力度 σ_b
  base_pressure_design: bases/mechanics  # コンクリートの最大圧縮応力度（設計用応力） σ_c
  base_product: bases/fields  # 既製柱脚の製品名と型式 （入力）
  base_Q_design: bases/mechanics  # せん断力 Q
  by_calculation: connections/edges  # 許容応力度計算をしている
  case: bases/fields  # 荷重ケース （行ごとの値）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  foundation_strength: bases/fields  # 基礎コンクリートの設計基準強度 F_c （入力）
  profile: materials/sections  # 断面の種類
  short_term_factor: stress/allowable  # 短期の割増し
  term: bases/fields  # 長期・短期 （行ごとの値）
