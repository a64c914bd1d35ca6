clauses:
  storey.eccentricity:
    title: 偏心率
    summary: ねじれ振動を抑えるため、ルート1-2・1-3・2 では、地上各階の偏心率を 0.15 以下とする。
    cite:
      - bsl-order 第82条の6第二号ロ
      - notice-593 第一号ロ(5)
      - notice-593-2025 ルート1-3
    applies: {kind: storey, route: [1-2, 1-3, "2"], basement: false, penthouse: false}
    require: Re(direction) <= 0.15 for each direction
    let:
      Re(direction):
        label: 偏心率（{direction}加力）
        symbol: R_e{direction}
        value: eccentricity_ratio(direction)
    doubts:
      - opens: fail
        when:
          routes_differ
          and all(route_along(direction) in ["1-1", "3"] or Re(direction) <= 0.15 for each direction)
        because: 満たさないのは、この規定のないルートの方向だけです。両方向に適用するかを判断してください。
        ask: false
    values: {Re(direction): Re(direction)}
    roles: eccentricity

quantities:
  eccentricity_ratio(direction):
    label: 偏心率（{direction}加力）
    symbol: R_e{direction}
    cite: bsl-order 第82条の6第二号ロ
    first:
      - when:
          known(eccentricity(direction)) and known(eccentric_distance(direction) / elastic_radius(direction))
        value: max(eccentricity(direction), abs(eccentric_distance(direction)) / elastic_radius(direction))
      - when: known(eccentric_distance(direction)) and not known(eccentricity(direction))
        value: abs(eccentric_distance(direction)) / elastic_radius(direction)
      - value: eccentricity(direction)

fields:
  eccentric_distance(direction):
    of: [storey]
    unit: mm
    symbol: e_{direction}
    range: [-200000, 200000]
    label: 偏心距離（{direction}加力）
    help: 重心と剛心の距離を、{direction}と直交する向きに測ったもの。
  elastic_radius(direction):
    of: [storey]
    unit: mm
    symbol: r_e{direction}
    range: [200, 1000000]
    label: 弾力半径（{direction}加力）
    aliases: ["弾力半径{direction}"]
  eccentricity(direction):
    of: [storey]
    symbol: R_e{direction}
    range: [0, 5]
    label: 偏心率（{direction}加力）
    aliases: ["偏心率{direction}", "偏心率{direction}方向", "{direction}方向偏心率", "Re{direction}"]
    help: 代わりに偏心距離と弾力半径でも構いません。

uses:  # ほかのファイルにある名前と、その場所
  basement: storeys/fields  # 地階 （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  route: project  # 耐震計算ルート （入力）
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  routes_differ: routes/directions  # 方向によりルートが異なる
