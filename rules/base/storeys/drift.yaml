clauses:
  storey.drift:
    title: 層間変形角
    summary:
      一次設計の地震力による地上各階の層間変形角を 1/200 以内とする。
      著しい損傷のおそれがなければ 1/120 まで認められるが、ルート1-3 には緩和がない。
    cite: bsl-order 第82条の2
    # ルート1-2 を含むのは、もう一方の方向がこの規定のあるルートである場合のため。
    applies: {kind: storey, route: [1-2, 1-3, "2", "3"], basement: false}
    provisos:
      - when: not any(limits_drift(direction) for each direction)
        verdict: not_applicable
        because: ルート1-1 と 1-2 には、層間変形角の規定がありません。
    require: storey_angle(direction) <= drift_limit for each direction
    let:
      drift_limit:
        label: 層間変形角の上限
        symbol: γ_max
        first:
          - when: any(route_along(direction) == "1-3" for each direction)
            value: 1 / 200
            cite: notice-593-2025 ルート1-3
          - when: drift_relaxed
            value: 1 / 120
            assume:
              指定により、変形による著しい損傷のおそれがないものとして、層間変形角の上限を 1/120 とした。
          - value: 1 / 200
      limits_drift(direction):
        label: 層間変形角の規定があるルート（{direction}）
        value: route_along(direction) in ["1-3", "2", "3"]
    doubts:
      - when:
          any(known(centre_drift_angle(direction)) and centre_drift_angle(direction) > drift_limit
            for each direction)
        because:
          剛性率に用いる層間変形角が、最大の層間変形角より大きく、上限も超えています。入力を確かめてください。
        ask: false
      - opens: fail
        when:
          routes_differ
          and all(not limits_drift(direction) or storey_angle(direction) <= drift_limit for each direction)
        because: 満たさないのは、この規定のないルートの方向だけです。両方向に適用するかを判断してください。
        ask: false
      - opens: fail
        when: penthouse
        because:
          階数に算入しない塔屋です。局部震度ではなく令第88条第1項の地震力による変形かを確かめ、
          この規定を適用するかを判断してください。
        ask: 塔屋の層間変形角が上限を超えています。算定に用いた地震力と、塔屋の扱いをご説明ください。
    notes:
      - note:
          建築物の部分に著しい損傷が生ずるおそれのない場合は、
          層間変形角の緩和を指定すると上限が 1/120 になる（ルート1-3 を除く）。
        only: [fail]
    values: {angle(direction): storey_angle(direction), limit: drift_limit}
    roles: drift

quantities:
  storey_angle(direction):
    label: 層間変形角（{direction}）
    symbol: γ_{direction}
    first:
      - when: known(drift_angle(direction)) and known(drift(direction) / storey_height)
        value: max(drift_angle(direction), drift(direction) / storey_height)
      - when: known(drift(direction)) and not known(drift_angle(direction))
        value: drift(direction) / storey_height
      - value: drift_angle(direction)

fields:
  drift_relaxed:
    of: [project, storey]
    type: flag
    label: 層間変形角を 1/120 まで緩和する
    aliases: [層間変形角の緩和]
    help: 変形によって建築物の部分に著しい損傷が生ずるおそれのない場合に限ります。
    default: false
    assumption: 層間変形角の緩和は、明記のない限り用いないものとした。
  drift(direction):
    of: [storey]
    unit: mm
    symbol: δ_{direction}
    range: [0.001, 2000]
    label: 層間変位（{direction}）
    aliases: ["層間変位{direction}", "{direction}方向層間変位"]
    help: 一次設計の地震力による、その階の最大値（絶対値）。代わりに層間変形角でも構いません。
  drift_angle(direction):
    of: [storey]
    symbol: γ_{direction}
    range: [0.000001, 0.1]
    label: 層間変形角（{direction}）
    aliases: ["層間変形角{direction}", "層間変形角{direction}方向", "{direction}方向層間変形角"]
    help: 「1/250」のように書けます。

uses:  # ほかのファイルにある名前と、その場所
  basement: storeys/fields  # 地階 （入力）
  centre_drift_angle_x: storeys/stiffness_ratio  # 剛性率用の層間変形角（X方向） γ_cx （入力）
  centre_drift_angle_y: storeys/stiffness_ratio  # 剛性率用の層間変形角（Y方向） γ_cy （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  route: project  # 耐震計算ルート （入力）
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  routes_differ: routes/directions  # 方向によりルートが異なる
  storey_height: storeys/fields  # 階高 h （入力）
