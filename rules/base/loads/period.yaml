clauses:
  building.natural_period:
    title: 固有周期と振動特性係数 Rt
    summary:
      固有周期は T = h(0.02 + 0.01α)、Rt は T と地盤種別から求める。特別な調査・研究によっても、
      Rt はその 3/4 を下回れない。
    cite:
      - bsl-order 第88条第1項
      - notice-1793 第2
    applies: {kind: building}
    checks:
      - for_each: direction
        label: Rt（{direction}）
        cases:
          - when: known(design_Rt(direction))
            require: design_Rt(direction) + 0.005 >= Rt
          - verdict: not_applicable
            because: 照合する計算書の固有周期と Rt の入力がありません。
      - for_each: direction
        label: 固有周期（{direction}）
        cases:
          - when: known(design_period(direction)) and abs(design_period(direction) - natural_period) <= 0.01
            verdict: pass
            because: 固有周期は、告示の式の値と一致します。
          - when: known(design_period(direction)) and abs(design_period(direction) - natural_period) > 0.01
            verdict: review
            because:
              計算書の固有周期が、告示の式の値と異なります。算定に用いた高さと、
              特別な調査・研究の有無を確かめてください。
            ask:
              計算書の固有周期が、告示の式による値と異なります。算定に用いた高さと、
              特別な調査・研究による場合はその内容をお示しください。
          - verdict: not_applicable
            because: 照合する計算書の固有周期と Rt の入力がありません。
    doubts:
      - opens: fail
        unless: any(known(design_Rt(direction)) and design_Rt(direction) < 3 / 4 * Rt for each direction)
        because:
          計算書の Rt が、告示の式の値を下回ります。算定に用いた高さと、
          特別な調査・研究の有無を確かめてください。
        ask:
          計算書の Rt が、告示の式による値を下回っています。算定に用いた高さと、
          特別な調査・研究による場合はその内容をお示しください。
      - when: known(seismic_height) and known(building_height) and seismic_height > building_height
        because: 固有周期の算定に用いた高さが、建築物の高さを超えています。
        ask:
          固有周期の算定に用いた高さが、建築物の高さを超えています。根拠をお示しいただくか、図書を補正してください。
    notes:
      - interpretation: 計算書の端数処理として、Rt は 0.005、固有周期は 0.01 秒までの差を認める。
    values:
      {T: natural_period, Rt: Rt, stated_T(direction): design_period(direction),
       stated_Rt(direction): design_Rt(direction)}

quantities:
  natural_period:
    label: 設計用一次固有周期
    symbol: T
    unit: s
    cite: notice-1793 第2
    value: period_height / (1 m) * (0.02 + 0.01 * steel_share)

  period_height:
    label: 固有周期の算定に用いる高さ
    symbol: h
    unit: m
    first:
      - {when: known(seismic_height), value: seismic_height}
      - value: building_height

  steel_share:
    label: 鉄骨造の階の高さの比
    symbol: α
    first:
      - when: known(steel_height)
        value: min(steel_height / period_height, 1)
      - when: any_over(all_storeys, concrete_storey and not basement)
        needs: steel_height
      - value: 1

  steel_table_height:
    label: 鉄骨造の階高の合計
    symbol: Σh_S
    unit: m
    value: sum_over(all_storeys, steel_rise)

  steel_rise:
    label: 鉄骨造の階の階高
    symbol: h_Sj
    unit: mm
    cases:
      - {when: concrete_storey or penthouse, value: 0}
      - value: storey_rise

  Rt:
    label: 振動特性係数
    symbol: R_t
    cite: notice-1793 第2
    first:
      - when: natural_period <= grounds["1"].period
        value: 1
      - when: natural_period < grounds[ground_class].period
        value: 1
      - when: natural_period < 2 * grounds[ground_class].period
        value: 1 - 0.2 * (natural_period / grounds[ground_class].period - 1) ** 2
      - value: 1.6 * grounds[ground_class].period / natural_period

  period_height_doubtful:
    label: 固有周期の算定に用いた高さが低すぎる
    value:
      known(seismic_height / building_height) and seismic_height < 2 / 3 * building_height
      or known(table_height) and period_height < 2 / 3 * table_height
      or known(steel_height) and known(steel_table_height) and steel_height < 2 / 3 * steel_table_height

tables:
  grounds:
    label: 地盤種別ごとの Tc
    cite: notice-1793 第2 表
    columns:
      period: {unit: s, symbol: T_c, label: 地盤の周期}
    rows:
      1: [0.4]
      2: [0.6]
      3: [0.8]

doubts:
  period_too_short:
    about: natural_period
    clauses: [storey.seismic_shear, storey.ultimate_capacity, building.natural_period]
    when: period_height_doubtful
    because:
      固有周期の算定に用いた高さが、建築物の高さや階高の合計の 2/3 に足りません。
      周期が短いと上の階の Ai が小さくなります。高さを確かめてください。
    ask:
      固有周期の算定に用いた高さ、または鉄骨造の部分の高さが、
      建築物の高さや該当する階の階高の合計の 2/3 に足りません。根拠をお示しいただくか、図書を補正してください。

  period_by_study:
    about: natural_period
    opens: fail
    clauses: [storey.seismic_shear, storey.ultimate_capacity]
    when: known(period_typed) and period_typed
    cite: notice-1793 第2ただし書、第3ただし書
    because:
      告示の式による固有周期では満たしません。特別な調査・研究による Rt と Ai を用いているのであれば、
      その妥当性を判断してください。
    ask:
      告示の式による固有周期では、規定を満たしません。特別な調査・研究による Rt と Ai を用いている場合は、
      その内容をお示しください。

fields:
  ground_class:
    of: [project]
    type: choice
    label: 地盤種別
    choices: {1: 第1種地盤, 2: 第2種地盤, 3: 第3種地盤}
  seismic_height:
    of: [project]
    unit: mm
    symbol: h
    range: [1000, 1000000]
    label: 固有周期の算定に用いる高さ
    help: 建築物の高さと異なる場合のみ。
  steel_height:
    of: [project]
    unit: mm
    symbol: h_S
    range: [0, 1000000]
    label: 鉄骨造または木造の階の高さの合計
    help: 他の構造の階がある場合のみ。
  design_period(direction):
    of: [project]
    unit: s
    symbol: T_d{direction}
    range: [0.01, 10]
    label: 計算書の一次固有周期（{direction}）
  design_Rt(direction):
    of: [project]
    symbol: R_td{direction}
    range: [0.05, 1]
    label: 計算書の振動特性係数（{direction}）
  period_typed: {of: [project], type: flag, label: 固有周期を告示の式によらずに定めている}

uses:  # ほかのファイルにある名前と、その場所
  all_storeys[]: storeys/table  # 層
  basement: storeys/fields  # 地階 （入力）
  building_height: routes/fields  # 建築物の高さ H （入力）
  concrete_storey: storeys/order  # 鉄骨造でない階 （入力）
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  storey_rise: storeys/order  # 地上の階の階高 h_j
  table_height: loads/seismic_weight  # 地上の階高の合計 Σh
