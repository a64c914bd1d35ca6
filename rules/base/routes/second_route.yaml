clauses:
  building.second_route:
    title: もう一方の方向のルートの適用条件
    summary:
      方向により異なるルートを用いるときは、どちらのルートについても、
      高さ・階数・標準せん断力係数などがその範囲内になければならない。
    cite:
      - bsl-order 第81条第2項、第88条第2項
      - notice-593 第一号
    applies: {kind: building}
    provisos:
      - when: not (known(routes_differ) and routes_differ)
        verdict: not_applicable
        because: 方向ごとに異なるルートの指定がありません。
      - when: not listed(route_limits[second_route].height)
        verdict: fail
        because: この版には、このルートがありません。ルート1-3 は2025年4月1日からです。
    checks:
      - require:
          - that: building_height <= route_limits[second_route].height
            label: 高さ
          - that: second_shear >= route_limits[second_route].shear
            label: 標準せん断力係数
      - label: ルート1の規模
        cases:
          - when: second_route in ["1-1", "1-2"]
            require:
              - {that: "storeys_above_ground <= route_limits[second_route].storeys", label: 階数}
              - {that: "eaves_height <= route_limits[second_route].eaves", label: 軒の高さ}
              - {that: "column_spacing <= route_limits[second_route].spacing", label: 柱の間隔}
              - {that: floor_area <= second_area, label: 延べ面積}
          - when: second_route == "1-3"
            require:
              - {that: "storeys_above_ground <= route_limits[second_route].storeys", label: 階数}
              - {that: "column_spacing <= route_limits[second_route].spacing", label: 柱の間隔}
              - {that: floor_area <= second_area, label: 延べ面積}
          - verdict: not_applicable
            because: このルートには階数の上限がありません。
    let:
      second_route:
        label: もう一方の方向のルート
        cases:
          - {when: route_along_x == route, value: route_along_y}
          - value: route_along_x
      second_area:
        label: 延べ面積の上限
        symbol: A_t,max
        unit: m²
        cases:
          - {when: second_route == "1-2" and storeys_above_ground == 1, value: 3000}
          - value: route_limits[second_route].area
      second_shear:
        label: その方向の標準せん断力係数
        symbol: C_o
        cases:
          - {when: route_along_x == route, value: standard_shear_y}
          - value: standard_shear_x
    doubts:
      - when: uses_route_1
        because:
          ルート1を他のルートと併用しています。柱と接合部は、要求が厳しい方のルートだけで検定しました。
          もう一方の方向の柱の応力の割増しと、併用の可否を確かめてください。
        ask: false
    values: {route(direction): route_along(direction)}

uses:  # ほかのファイルにある名前と、その場所
  building_height: routes/fields  # 建築物の高さ H （入力）
  column_spacing: routes/fields  # 柱の間隔の最大値 ℓ_c （入力）
  eaves_height: routes/fields  # 軒の高さ H_e （入力）
  floor_area: routes/fields  # 延べ面積 A_t （入力）
  route: project  # 耐震計算ルート （入力）
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  route_limits[]: routes/eligibility  # 耐震計算ルートの適用条件
  routes_differ: routes/directions  # 方向によりルートが異なる
  standard_shear_x: loads/seismic_shear  # 標準せん断力係数（X方向） C_o
  standard_shear_y: loads/seismic_shear  # 標準せん断力係数（Y方向） C_o
  storeys_above_ground: routes/fields  # 地階を除く階数 n_s （入力）
  uses_route_1: routes/directions  # ルート1の方向がある
