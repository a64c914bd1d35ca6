clauses:
  building.route:
    title: {ja: 耐震計算ルートの適用条件, en: Whether the building may use its route}
    summary:
      高さ・階数・柱の間隔・延べ面積・標準せん断力係数・塔状比が、
      採用した耐震計算ルートの範囲内にあることを確かめる。
    cite:
      - bsl-order 第81条第2項、第3項、第88条第2項
      - notice-593 第一号
      - notice-1791 第2第六号
      - bsl-act 第20条第1項
    applies: {kind: building}
    provisos:
      - when: not listed(route_limits[route].height)
        verdict: fail
        because: この版には、このルートがありません。ルート1-3 は2025年4月1日からです。
    cases:
      - when: route == "1-1"
        cite: notice-593 第一号イ
        require:
          - that: building_height <= route_limits[route].height
            label: 高さ
          - that: eaves_height <= route_limits[route].eaves
            label: 軒の高さ
          - that: storeys_above_ground <= route_limits[route].storeys
            label: 階数
          - that: column_spacing <= route_limits[route].spacing
            label: 柱の間隔
          - that: floor_area <= route_limits[route].area
            label: 延べ面積
          - that: route_shear >= route_limits[route].shear
            label: 標準せん断力係数
      - when: route == "1-2"
        cite: notice-593 第一号ロ
        require:
          - that: building_height <= route_limits[route].height
            label: 高さ
          - that: eaves_height <= route_limits[route].eaves
            label: 軒の高さ
          - that: storeys_above_ground <= route_limits[route].storeys
            label: 階数
          - that: column_spacing <= route_limits[route].spacing
            label: 柱の間隔
          - {that: floor_area <= area_limit, label: 延べ面積}
          - that: route_shear >= route_limits[route].shear
            label: 標準せん断力係数
          - {that: not light_gauge, label: 薄板軽量形鋼造でない}
          - {that: not heavy_roof_use, label: 屋上に大きな積載荷重がない}
      - when: route == "1-3"
        require:
          - that: building_height <= route_limits[route].height
            label: 高さ
          - that: storeys_above_ground <= route_limits[route].storeys
            label: 階数
          - that: column_spacing <= route_limits[route].spacing
            label: 柱の間隔
          - that: floor_area <= route_limits[route].area
            label: 延べ面積
          - that: route_shear >= route_limits[route].shear
            label: 標準せん断力係数
      - when: route == "2"
        cite: bsl-order 第81条第2項第二号、第88条第2項
        require:
          - that: building_height <= route_limits[route].height
            label: 高さ
          - {that: aspect_ratio <= 4, label: 塔状比, cite: notice-1791 第2第六号、第1第四号}
          - that: route_shear >= route_limits[route].shear
            label: 標準せん断力係数
      - when: route == "3"
        cite: bsl-order 第81条第2項第一号、第88条第2項
        require:
          - that: building_height <= route_limits[route].height
            label: 高さ
          - that: route_shear >= route_limits[route].shear
            label: 標準せん断力係数
    let:
      route_shear:
        label: 標準せん断力係数
        symbol: C_o
        first:
          - {when: not routes_differ, value: min(standard_shear(direction) for each direction)}
          - {when: route_along_x == route, value: standard_shear_x}
          - value: standard_shear_y
      single_storey_area: {label: 平家建ての延べ面積の上限, symbol: "A_t,1", unit: m², value: 3000}
      area_limit:
        label: 延べ面積の上限
        symbol: A_t,max
        unit: m²
        cite: notice-593 第一号ロ(3)
        cases:
          - {when: storeys_above_ground == 1, value: single_storey_area}
          - value: route_limits[route].area
      table_fits:
        label: 層の表の階の数が上限以内
        first:
          - when: listed(route_limits[route].storeys)
            value: storeys_listed <= most_storeys
          - value: true
      most_height:
        label: 階高の合計の上限
        symbol: H_Σ
        unit: m
        first:
          - when: listed(route_limits[route].eaves)
            value: route_limits[route].eaves
          - value: route_limits[route].height
      most_storeys:
        label: この延べ面積での階数の上限
        symbol: n_Σ
        first:
          - when: route == "1-2" and floor_area > route_limits[route].area
            value: 1
          - value: route_limits[route].storeys
      model_fits:
        label: モデルの高さと階の数が上限以内
        first:
          - when: not known(model_height) or any_over(all_storeys, basement or penthouse)
            value: true
          - when:
              known(model_storeys) and listed(route_limits[route].storeys) and model_storeys > most_storeys
            value: false
          - value: model_height <= route_limits[route].height
      girders_fit:
        label: 大梁の長さが柱の間隔の上限以内
        first:
          - when: listed(route_limits[route].spacing)
            value:
              not any_over(spanning_girders,
                known(length) and length > route_limits[route].spacing and not cantilever)
          - value: true
    doubts:
      # 申告された規模が、ほかの入力と食い違う場合。
      - unless: table_fits
        because:
          層の表にある地上の階の数が、このルートの上限を超えています。地階を除く階数と、
          地階・塔屋の指定を確かめてください。
        ask: 地上の階の数が、この計算ルートの上限を超えています。根拠をお示しいただくか、図書を補正してください。
      - unless: sum_over(all_storeys, height_above_ground) <= most_height
        because:
          層の表の階高の合計が、このルートの高さ（または軒の高さ）の上限を超えています。
          入力した高さを確かめてください。
        ask:
          階高の合計が、この計算ルートの高さ（または軒の高さ）の上限を超えています。根拠をお示しいただくか、
          図書を補正してください。
      - unless: model_fits
        because:
          モデルの高さまたは階の数が、このルートの上限を超えています。地階や塔屋によるものなら、
          層の表に記してください。
        ask:
          モデルの高さまたは階の数が、この計算ルートの上限を超えています。根拠をお示しいただくか、
          図書を補正してください。
      - unless: girders_fit
        because:
          このルートの柱の間隔の上限より長い大梁があります。勾配などによるものか、柱の間隔を確かめてください。
        ask: この計算ルートの柱の間隔の上限より長い大梁があります。根拠をお示しいただくか、図書を補正してください。
      - when: known(model_shear_coefficient) and model_shear_coefficient < route_shear
        because:
          モデルの計算データの標準せん断力係数が、申告された値より小さくなっています。
          計算に用いた値を確かめてください。
        ask:
          モデルの計算データの標準せん断力係数が、図書に記載の値より小さくなっています。根拠をお示しいただくか、
          図書を補正してください。
      - when: uses_route_1 and any_over(all_storeys, concrete_storey and not basement)
        cite: notice-593 第三号
        because:
          他の構造と併用する建築物です。ルート1では、3階建て・高さ 13 m・軒高 9 m・500 m² 以下で、
          鉄骨造の階はルート1-1 の条件を、
          鉄筋コンクリート造の階は壁量などの条件を満たすことを確かめてください。
        ask: false
    notes:
      - condition:
          建物全体が鉄骨造である場合の条件である。他の構造との併用や、
          大臣があらかじめ認定した構造には別の規定がある。偏心率・幅厚比・接合部など、
          ルートのその他の条件は各条項で検定する。
    roles: route

quantities:
  height_above_ground:
    label: 地上の階の階高（入力のあるもの）
    symbol: h
    unit: mm
    first:
      - {when: known(storey_height) and not basement and not penthouse, value: storey_height}
      - value: 0

tables:
  # この表に行のないルートは、その版にはない。
  route_limits:
    label: 耐震計算ルートの適用条件
    cite: notice-593 第一号
    columns:
      height: {unit: m, symbol: H_max, label: 高さの上限}
      eaves: {unit: m, symbol: "H_e,max", label: 軒の高さの上限}
      storeys: {symbol: "n_s,max", label: 地階を除く階数の上限}
      spacing: {unit: m, symbol: "ℓ_c,max", label: 柱の間隔の上限}
      area: {unit: m², symbol: "A_t,max", label: 延べ面積の上限}
      shear: {symbol: "C_o,min", label: 標準せん断力係数の下限}
    rows:
      1-1: [13, 9, 3, 6, 500, 0.3]
      1-2: [13, 9, 2, 12, 500, 0.3]
      2: [31, null, null, null, null, 0.2]
      3: [60, null, null, null, null, 0.2]
    row_cites:
      1-1: notice-593 第一号イ
      1-2: notice-593 第一号ロ
      2: bsl-order 第81条第2項第二号、第88条第2項
      3: bsl-act 第20条第1項第二号（標準せん断力係数は令第88条第2項）

rows:
  spanning_girders: {label: 大梁, kind: girder}

uses:  # ほかのファイルにある名前と、その場所
  all_storeys[]: storeys/table  # 層
  aspect_ratio: routes/fields  # 塔状比 H/B （入力）
  basement: storeys/fields  # 地階 （入力）
  building_height: routes/fields  # 建築物の高さ H （入力）
  cantilever: members/fields  # 片持ち （入力）
  column_spacing: routes/fields  # 柱の間隔の最大値 ℓ_c （入力）
  concrete_storey: storeys/order  # 鉄骨造でない階 （入力）
  eaves_height: routes/fields  # 軒の高さ H_e （入力）
  floor_area: routes/fields  # 延べ面積 A_t （入力）
  heavy_roof_use: routes/fields  # 屋上を駐車場など積載荷重の大きな用途に供する （入力）
  length: members/fields  # 部材長 L （入力）
  light_gauge: routes/fields  # 薄板軽量形鋼造 （入力）
  model_height: members/frame_fields  # モデルの鉄骨柱の最下端から最上端までの高さ H_m （入力）
  model_shear_coefficient: members/frame_fields  # モデルの計算データの標準せん断力係数 C_om （入力）
  model_storeys: members/frame_fields  # モデルで鉄骨柱が立つ階の数 （入力）
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  route: project  # 耐震計算ルート （入力）
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  routes_differ: routes/directions  # 方向によりルートが異なる
  standard_shear_x: loads/seismic_shear  # 標準せん断力係数（X方向） C_o
  standard_shear_y: loads/seismic_shear  # 標準せん断力係数（Y方向） C_o
  storey_height: storeys/fields  # 階高 h （入力）
  storeys_above_ground: routes/fields  # 地階を除く階数 n_s （入力）
  storeys_listed: storeys/table  # 層の表にある地上の階の数 n
  uses_route_1: routes/directions  # ルート1の方向がある
