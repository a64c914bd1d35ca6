clauses:
  building.ground_bearing:
    title: 地盤の許容応力度
    summary:
      地盤の許容応力度は地盤調査に基づいて定める。地盤の種類に応じた令の表の数値によることもでき、
      短期は長期の2倍とする。
    cite: bsl-order 第93条
    applies: {kind: building}
    provisos:
      - when: not known(ground_pressure_long) and not known(ground_pressure_short)
        verdict: not_applicable
        because: 直接基礎の接地圧の入力がありません。
    require:
      - that: ground_pressure_long <= ground_stresses[bearing_ground].long
        label: 長期
      - that: ground_pressure_short <= 2 * ground_stresses[bearing_ground].long
        label: 短期
    doubts:
      - opens: fail
        when: true
        because: 令の表の数値を超えます。地盤調査に基づく許容応力度の算定を確かめてください。
        ask:
          接地圧が、令第93条の表による地盤の許容応力度を超えています。
          地盤調査に基づく許容応力度の算定をお示しください。
    values:
      allowable: ground_stresses[bearing_ground].long
      long: ground_pressure_long
      short: ground_pressure_short

tables:
  ground_stresses:
    label: {ja: 地盤の許容応力度, en: Allowable stress of the ground}
    cite: bsl-order 第93条 表
    columns:
      long: {unit: kN/m², symbol: q_a, label: 長期}
    rows:
      rock: [1000]
      cemented_sand: [500]
      mudstone: [300]
      dense_gravel: [300]
      dense_sand: [200]
      sand: [50]
      stiff_clay: [100]
      clay: [20]
      stiff_loam: [100]
      loam: [50]

fields:
  bearing_ground:
    of: [project]
    type: choice
    label: 支持地盤の種類
    choices:
      rock: 岩盤
      cemented_sand: 固結した砂
      mudstone: 土丹盤
      dense_gravel: 密実な礫層
      dense_sand: 密実な砂質地盤
      sand: 砂質地盤（液状化のおそれのないもの）
      stiff_clay: 堅い粘土質地盤
      clay: 粘土質地盤
      stiff_loam: 堅いローム層
      loam: ローム層
  ground_pressure_long:
    of: [project]
    unit: kN/m²
    symbol: σ_L
    range: [0, 20000]
    label: 最大の接地圧（長期）
  ground_pressure_short:
    of: [project]
    unit: kN/m²
    symbol: σ_S
    range: [0, 20000]
    label: 最大の接地圧（短期）
