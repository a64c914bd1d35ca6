clauses:
  floor_load.live:
    title: {ja: 積載荷重, en: Live load}
    summary:
      積載荷重は実況に応じて計算するか、室の種類に応じて令の表の数値による。
      倉庫業を営む倉庫の床は 3900 N/m² 以上とする。
    cite: bsl-order 第85条第1項、第3項
    applies: {kind: floor_load}
    provisos:
      - when: only_figures and below_every_use
        verdict: review
        because:
          令の表のどの室よりも小さい積載荷重です。非歩行の屋根などの実況に合っているかを判断してください。
        ask: 積載荷重が、令第85条の表のどの室の値よりも小さくなっています。その値の根拠をお示しください。
      - when: only_figures
        verdict: not_applicable
        because: 室の種類の入力がないため、積載荷重は入力値のまま用います。
    cases:
      - when: use_is_tabled
        require: live_load(purpose) >= tabled_live(purpose) for each purpose
      - when: use == "warehouse"
        require: live_load_floor >= 3900 N/m²
      - when: use == "other"
        verdict: review
        because: 令の表にない室の種類です。積載荷重が実況に合っているかを判断してください。
        ask: false
    let:
      only_figures:
        label: 室の種類がなく、数値だけがある
        value: not known(use) and all(known(live(purpose)) for each purpose)
      below_every_use:
        label: 最も軽い住宅の居室の値を下回る
        value:
          live_floor < live_loads["dwelling"].floor or live_frame < live_loads["dwelling"].frame
          or live_seismic < live_loads["dwelling"].seismic
    doubts:
      - opens: fail
        when: use_is_tabled
        because: 令の表の数値を下回ります。実況に応じて計算した値であれば、その根拠を確かめてください。
        ask:
          積載荷重が、令第85条の表の数値を下回っています。実況に応じて計算した値であれば、その根拠をお示しください。
    values: {live(purpose): live_load(purpose)}

quantities:
  use_is_tabled:
    label: 令の表にある室の種類
    value: listed(live_loads[use].floor)

  tabled_live(purpose):
    label: 表の積載荷重（{purpose}）
    symbol: w_0,{purpose}
    unit: N/m²
    first:
      - only_for: {purpose: floor}
        value: live_loads[use].floor
      - only_for: {purpose: frame}
        value: live_loads[use].frame
      - only_for: {purpose: seismic}
        value: live_loads[use].seismic

  live_load(purpose):
    label: 採用する積載荷重（{purpose}）
    symbol: w_L,{purpose}
    unit: N/m²
    cite: bsl-order 第85条第1項
    first:
      - {when: known(live(purpose)), value: live(purpose)}
      - {when: use_is_tabled, value: tabled_live(purpose)}
      - needs: live(purpose)

tables:
  live_loads:
    label: 積載荷重
    cite: bsl-order 第85条第1項 表
    columns:
      floor: {unit: N/m², symbol: w_f, label: (い) 床の構造計算}
      frame: {unit: N/m², symbol: w_g, label: (ろ) 大梁・柱・基礎の構造計算}
      seismic: {unit: N/m², symbol: w_e, label: (は) 地震力の計算}
    rows:
      dwelling: [1800, 1300, 600]
      office: [2900, 1800, 800]
      classroom: [2300, 2100, 1100]
      shop: [2900, 2400, 1300]
      assembly_fixed: [2900, 2600, 1600]
      assembly: [3500, 3200, 2100]
      garage: [5400, 3900, 2000]
      corridor: [3500, 3200, 2100]
      roof_terrace: [1800, 1300, 600]
      roof_terrace_public: [2900, 2400, 1300]

fields:
  use:
    of: [floor_load]
    type: choice
    label: 室の種類
    aliases: [用途, 室用途]
    help: 令第85条の表の区分。表によらないときは、三つの積載荷重を数値で与えます。
    choices:
      dwelling: 住宅の居室・寝室・病室
      office: 事務室
      classroom: 教室
      shop: 百貨店・店舗の売場
      assembly_fixed: 客席・集会室（固定席）
      assembly: 客席・集会室（その他）
      garage: 自動車車庫・自動車通路
      corridor: 教室・売場・客席に連絡する廊下・玄関・階段
      roof_terrace: 屋上広場・バルコニー
      roof_terrace_public: 屋上広場・バルコニー（学校・百貨店）
      warehouse: 倉庫業を営む倉庫
      other: 表にないもの（非歩行の屋根など）
  live(purpose): {of: [floor_load], unit: N/m², range: [0, 200000], label: "積載荷重（{purpose}）"}

parameters:
  purpose: {floor: 床用, frame: 架構用, seismic: 地震用}
