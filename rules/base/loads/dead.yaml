clauses:
  floor_load.dead:
    title: 固定荷重
    summary: 固定荷重は建築物の実況に応じて計算する。仕上げなどは、令の表の数値によることができる。
    cite: bsl-order 第84条
    applies: {kind: floor_load}
    provisos:
      - when: not known(make_up)
        verdict: not_applicable
        because: 内訳の入力がないため、固定荷重は入力値のまま用います。
    require: dead >= printed_share * layers_weight
    let:
      layer_load:
        label: 内訳ごとの荷重
        symbol: w_j
        unit: N/m²
        first:
          - when: known(layer_weight)
            value: layer_weight
          - when: listed(finishes[finish].per_cm)
            value: finishes[finish].per_cm * layer_thickness
          - value: finishes[finish].weight
      layers_weight:
        label: 内訳の合計
        symbol: Σw
        unit: N/m²
        value: sum_over(layers, layer_load)
    doubts:
      - opens: fail
        when: any_over(layers, not known(layer_weight))
        because: 表の数値による合計を下回ります。実況による値であれば、その根拠を確かめてください。
        ask:
          固定荷重が、令第84条の表の数値などを用いて内訳から求めた合計を下回っています。実況による値であれば、
          その根拠をお示しください。
    values: {dead: dead, layers: layers_weight}

tables:
  finishes:
    label: 床・屋根・天井の固定荷重
    cite: bsl-order 第84条 表
    columns:
      weight: {unit: N/m², symbol: w_0, label: 単位面積当たり荷重}
      per_cm: {unit: N/m²/cm, symbol: w_1, label: 厚さ 1 cm 当たりの荷重}
    rows:
      concrete: [null, 240]
      mortar: [null, 200]
      flooring_block: [null, 150]
      asphalt: [null, 150]
      boards: [200, null]
      tiles: [640, null]
      bedded_tiles: [980, null]
      corrugated_sheet: [50, null]
      sheet_roof: [200, null]
      glass_roof: [290, null]
      slate: [440, null]
      batten_ceiling: [100, null]
      board_ceiling: [150, null]
      cement_board_ceiling: [200, null]
      coffered_ceiling: [290, null]
      plaster_ceiling: [390, null]
      mortar_ceiling: [590, null]
    row_cites: {concrete: product-data 普通コンクリートによる鉄筋コンクリート 24 kN/m³（令の表にはない）}

rows:
  layers: {label: 内訳, table: make_up}
  all_floor_loads: {label: 床荷重, kind: floor_load}

fields:
  dead:
    of: [floor_load]
    unit: N/m²
    symbol: w_D
    range: [0, 100000]
    label: 固定荷重
    aliases: [DL]
    help: 床版の自重と仕上げを含めます。
  wall_load:
    of: [project]
    unit: N/m²
    symbol: w_W
    range: [0, 20000]
    label: 外壁の単位重量
    help: 壁面 1 m² あたり。
  make_up:
    of: [floor_load]
    type: rows
    label: 固定荷重の内訳
    help: 床版、仕上げ、天井などを一行ずつ。表にないものは重量を与えます。
    columns:
      layer: {type: text, required: true, label: 名称}
      finish:
        type: choice
        label: 種別
        choices:
          concrete: 鉄筋コンクリート
          mortar: モルタル塗・人造石塗・タイル張
          flooring_block: フロアリングブロック張
          asphalt: アスファルト防水層
          boards: 板張（根太・大引を含む）
          tiles: 瓦ぶき（ふき土なし）
          bedded_tiles: 瓦ぶき（ふき土あり）
          corrugated_sheet: 波形鉄板ぶき
          sheet_roof: 薄鉄板ぶき
          glass_roof: ガラス屋根
          slate: 厚形スレートぶき
          batten_ceiling: 天井（さお縁）
          board_ceiling: 天井（繊維板・打上げ板・合板・金属板）
          cement_board_ceiling: 天井（木毛セメント板）
          coffered_ceiling: 天井（格縁）
          plaster_ceiling: 天井（しっくい塗）
          mortar_ceiling: 天井（モルタル塗）
      layer_thickness: {unit: mm, symbol: t, range: [0.1, 3000], label: 厚さ}
      layer_weight: {unit: N/m², symbol: w, range: [0, 100000], label: 重量}

kinds:
  floor_load: {group: floor_loads, label: 床荷重, aliases: [床荷重表]}

uses:  # ほかのファイルにある名前と、その場所
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
