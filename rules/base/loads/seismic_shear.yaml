clauses:
  storey.seismic_shear:
    title: 地震層せん断力
    summary:
      地上の各階の地震層せん断力は、支える重量に Z·Rt·Ai·Co を乗じて求める。地下部分には、
      深さに応じた水平震度による地震力を加える。
    cite:
      - bsl-order 第88条第1項、第2項、第4項
      - notice-1793 第3
    applies: {kind: storey}
    provisos:
      - when:
          not penthouse and not states_shear
          and any_over(all_storeys, any(known(design_shear(direction)) for each direction))
        verdict: missing
        needs: [design_shear_x, design_shear_y]
        because: ほかの階にはある、計算書の層せん断力がありません。
    checks:
      - for_each: direction
        label: "{direction}"
        cases:
          - when: known(design_shear(direction))
            require: design_shear(direction) >= printed_share * statutory_shear(direction)
          - when: not known(design_shear(direction)) and known(design_Ai(direction))
            require: design_Ai(direction) >= printed_share * Ai
          - verdict: not_applicable
            because: 照合する計算書の層せん断力の入力がありません。
    let:
      states_shear:
        label: 計算書の値がある
        value: any(known(design_shear(direction)) or known(design_Ai(direction)) for each direction)
    notes:
      - interpretation: 地階の上の床の深さは、それより上にある地階の階高の合計とする。
    values:
      {weight: storey_weight, carried: carried_weight, T: natural_period, Rt: Rt, Ai: Ai,
       shear(direction): statutory_shear(direction), stated(direction): design_shear(direction)}

quantities:
  standard_shear(direction):
    label: 標準せん断力係数（{direction}）
    symbol: C_o
    first:
      - {when: known(shear_coefficient(direction)), value: shear_coefficient(direction)}
      - value: shear_coefficient

  weight_above_ground:
    label: 地上部分の重量
    symbol: W
    unit: kN
    value: sum_over(all_storeys, weight_if_above_ground)

  weight_if_above_ground:
    label: 地上の階の重量
    symbol: w_j
    unit: kN
    cases:
      - {when: basement, value: 0}
      - value: storey_weight

  weight_ratio: {label: 支える重量の比, symbol: α_i, value: carried_weight / weight_above_ground}

  Ai:
    label: 地震層せん断力係数の高さ方向の分布
    symbol: A_i
    cite: notice-1793 第3
    first:
      - {when: basement, value: 1}
      - value: 1 + (1 / sqrt(weight_ratio) - weight_ratio) * 2 * natural_period / (1 + 3 * natural_period)

  distributed_shear(direction):
    label: 地上部分の地震層せん断力（{direction}）
    symbol: Q_i
    unit: kN
    cite: bsl-order 第88条第1項
    value: zone_factor * Rt * Ai * standard_shear(direction) * carried_weight

  basement_force:
    label: 地下部分に作用する地震力
    symbol: P_B
    unit: kN
    cite: bsl-order 第88条第4項
    first:
      - when: basement and not known(storeys_above)
        needs: storey_order
      - when: basement
        value:
          0.1 * (1 - min(sum_over(upper_storeys, storey_sinking), 20 m) / (40 m)) * zone_factor
          * storey_weight
      - value: 0

  statutory_shear(direction):
    label: 令第88条の地震層せん断力（{direction}）
    symbol: Q_{direction}
    unit: kN
    first:
      - when: basement and not known(storeys_above)
        needs: storey_order
      - when: basement
        value:
          zone_factor * Rt * standard_shear(direction) * weight_above_ground + basement_force
          + sum_over(upper_storeys, basement_force)
      - value: distributed_shear(direction)

  seismic_shear(direction):
    label: 設計用の地震層せん断力（{direction}）
    symbol: Q_{direction}
    unit: kN
    cases:
      - when: projecting_penthouse
        value: max(statutory_shear(direction), penthouse_shear)
      - value: statutory_shear(direction)

fields:
  shear_coefficient(direction):
    of: [project]
    symbol: C_o{direction}
    range: [0.05, 0.99]
    label: 標準せん断力係数（一次設計、{direction}）
    help: 方向により異なる場合のみ。
  importance_factor:
    of: [project]
    symbol: I
    range: [0.5, 3]
    label: 用途係数
    help: 法令にない割増しなので、必要な地震力には乗じません。
  design_Ai(direction):
    of: [storey]
    symbol: A_id{direction}
    range: [0.5, 20]
    label: 計算書の Ai（{direction}）
  design_shear(direction):
    of: [storey]
    unit: kN
    symbol: Q_d{direction}
    range: [0, 10000000]
    label: 計算書の地震層せん断力（{direction}）

uses:  # ほかのファイルにある名前と、その場所
  all_storeys[]: storeys/table  # 層
  basement: storeys/fields  # 地階 （入力）
  carried_weight: loads/seismic_weight  # その階が支える重量 W_i
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  natural_period: loads/period  # 設計用一次固有周期 T
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  penthouse_shear: projections/penthouses  # 水平震度 1.0Z による層せん断力 Q_PH
  period_by_study: loads/period  # （不適合→要判断）告示の式による固有周期では満たしません
  period_too_short: loads/period  # （適合→要判断）固有周期の算定に用いた高さが、建築物の高さや階高の合計の 2/3 に足りません
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
  projecting_penthouse: projections/penthouses  # 局部震度による塔屋
  Rt: loads/period  # 振動特性係数 R_t
  shear_coefficient: routes/fields  # 標準せん断力係数（一次設計） C_o （入力）
  storey_sinking: storeys/order  # 地階の階高 h_Bj
  storey_weight: loads/seismic_weight  # 地震用重量 w_i （入力）
  storeys_above: storeys/order  # 上にある階 （入力）
  storeys_lacking: loads/seismic_weight  # （適合→情報不足）層の表が、建築物の階数や高さに足りません
  upper_storeys[]: storeys/order  # 上の階
  zone_factor: loads/zone  # 地震地域係数 Z （入力）
