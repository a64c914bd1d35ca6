clauses:
  column_base.concrete:
    title: 露出形式柱脚の基礎コンクリートの破壊防止
    summary:
      アンカーボルトが降伏するまで、基礎コンクリートに割裂、縁辺の剥落、コーン状の破壊が生じないようにする。
    cite:
      - notice-1791 第2第七号
      - notice-593 第一号ロ(6)
      - commentary-bases (付1.2-25)〜(付1.2-29)
    applies: {kind: column_base, route: [1-2, 1-3, "2", "3"], base_type: exposed}
    provisos:
      - when: known(base_product)
        verdict: not_applicable
        because:
          既製柱脚の基礎柱形は、製品の認定・評定の仕様によります。図面がそのとおりかは確かめていません。
    rows: base_cases
    require:
      - {that: thrust / (base_plate_size_x * base_plate_size_y) <= foundation_strength / 3, label: 割裂}
      - {that: thrust <= 2 * pedestal_across * margin * foundation_strength, label: 縁辺の剥落}
      - that: pedestal_along / 2 - anchor_lever >= 0.54 * anchor_size * sqrt(anchor_F / cone_stress)
        label: せん断による端部の剥落
      - {that: base_Tu <= 0.6 * cone_stress * cone_area, label: コーン状の破壊}
    let:
      thrust:
        label: アンカーボルトが降伏するときの圧縮力
        symbol: C_y
        unit: kN
        cases:
          - {when: base_shaken, value: "base_Tu + max(base_N_raised, 0)"}
          - value: base_axial
      pedestal_along:
        label: 基礎柱形の曲げ方向の長さ
        symbol: B_1
        unit: mm
        cases:
          - {for_each: axis, when: base_axis == axis, value: pedestal_size(axis)}
      pedestal_across:
        label: 基礎柱形の幅
        symbol: B_2
        unit: mm
        value: pedestal_size_x * pedestal_size_y / pedestal_along
      margin:
        label: ベースプレートの縁から柱形の縁までの距離
        symbol: X
        unit: mm
        value: (pedestal_along - plate_along) / 2
      cone_stress:
        label: コンクリートの引張強度
        symbol: σ_t
        unit: N/mm²
        value: 0.31 N/mm² * sqrt(foundation_strength / 1 N/mm²)
    doubts:
      - when: "true"
        opens: fail
        because: 無筋のコンクリートとしては満たしません。立上り筋や帯筋による補強を確かめてください。
        ask:
          柱脚の基礎コンクリートは、無筋とすると破壊防止の条件を満たしません。鉄筋の効果を見込む場合は、
          その検討をお示しください。
    values: {case: case, thrust: thrust}

fields:
  pedestal_size(axis):
    of: [column_base]
    unit: mm
    symbol: B_{axis}
    range: [100, 10000]
    label: 基礎柱形の曲げ方向の長さ（{axis}）
  cone_area:
    of: [column_base]
    unit: mm²
    symbol: A_c
    range: [1000, 100000000]
    label: 引張側のアンカーボルトのコーン状破壊面の有効水平投影面積

uses:  # ほかのファイルにある名前と、その場所
  anchor_F: bases/anchors  # アンカーボルトの基準強度 F_b
  anchor_lever: bases/mechanics  # 柱の図心から引張側のアンカーボルトまでの距離 d_t
  anchor_size: bases/fields  # アンカーボルトの径 d （入力）
  anchors_off_the_plate: bases/mechanics  # （適合→要判断）アンカーボルトがベースプレートの外にあります
  base_axial: bases/fields  # 柱脚の軸力 （行ごとの値）
  base_axis: bases/fields  # 曲げの軸 （行ごとの値）
  base_cases[]: bases/fields  # 荷重ケース
  base_N_raised: bases/raised_forces  # 割増した軸力 N*
  base_plate_size_x: bases/fields  # ベースプレートの曲げ方向の長さ（強軸） D_x （入力）
  base_plate_size_y: bases/fields  # ベースプレートの曲げ方向の長さ（弱軸） D_y （入力）
  base_product: bases/fields  # 既製柱脚の製品名と型式 （入力）
  base_shaken: bases/raised_forces  # 地震時の荷重ケース
  base_Tu: bases/strengths  # 引張側のアンカーボルトの終局引張耐力 T_u
  base_type: bases/fields  # 柱脚の形式 （入力）
  case: bases/fields  # 荷重ケース （行ごとの値）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  foundation_strength: bases/fields  # 基礎コンクリートの設計基準強度 F_c （入力）
  plate_along: bases/mechanics  # ベースプレートの曲げ方向の長さ D
  route: project  # 耐震計算ルート （入力）
