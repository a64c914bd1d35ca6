clauses:
  storey.stiffness_ratio:
    title: 剛性率
    summary:
      特定の階に変形が集中しないよう、ルート2では、各階の層間変形角の逆数をその相加平均の 0.6 倍以上とする。
    cite: bsl-order 第82条の6第二号イ
    applies: {kind: storey, route: "2", basement: false, penthouse: false}
    require: Rs(direction) >= 0.6 for each direction
    let:
      Rs(direction):
        label: 剛性率（{direction}）
        symbol: R_s{direction}
        first:
          - {when: known(design_Rs(direction)), value: stiffness_ratio(direction)}
          - value: storey_stiffness(direction) / mean_stiffness(direction)
      mean_stiffness(direction):
        label: 層間変形角の逆数の相加平均（{direction}）
        symbol: r_m{direction}
        value: sum_over(all_storeys, storey_stiffness(direction)) / storey_number
      storey_number: {label: 平均をとる階の数, symbol: n, value: storeys_in_mean}
    doubts:
      - opens: fail
        when: routes_differ and all(route_along(direction) != "2" or Rs(direction) >= 0.6 for each direction)
        because: 満たさないのは、この規定のないルートの方向だけです。両方向に適用するかを判断してください。
        ask: false
    notes:
      - interpretation:
          地階と、階数に算入しない塔屋は平均に含めない。剛性率用の層間変形角が与えられていなければ、
          層間変形角の検定と同じ値を用いる。
    values: {Rs(direction): Rs(direction)}
    roles: stiffness_ratio

quantities:
  stiffness_ratio(direction):
    label: 剛性率（{direction}）
    symbol: R_s{direction}
    cite: bsl-order 第82条の6第二号イ
    note:
      計算書の剛性率の方が小さければ、それを用いる。計算書は、
      加力の向きや非構造壁の有無を変えた場合も調べている。
    first:
      - when: known(design_Rs(direction))
        value: min(storey_stiffness(direction) / mean_storey_stiffness(direction), design_Rs(direction))
      - value: storey_stiffness(direction) / mean_storey_stiffness(direction)

  storey_stiffness(direction):
    label: 層間変形角の逆数（{direction}）
    symbol: r_s{direction}
    first:
      - {when: basement or penthouse, value: 0}
      - {when: known(centre_drift_angle(direction)), value: 1 / centre_drift_angle(direction)}
      - value: 1 / storey_angle(direction)

  mean_storey_stiffness(direction):
    label: 層間変形角の逆数の相加平均（{direction}）
    symbol: r_m{direction}
    value: sum_over(all_storeys, storey_stiffness(direction)) / storeys_in_mean

  storeys_in_mean:
    label: 平均をとる階の数
    symbol: n
    first:
      - when: not known(storeys_above_ground)
        value: storeys_listed
        assume: 層の表に地上のすべての階があるものとした。
      - when: storeys_listed == storeys_above_ground
        value: storeys_listed
      - needs: storeys_above_ground
        note: 層の表の階の数が、地階を除く階数と一致しません。

doubts:
  centre_drift_for_some(direction):
    about: stiffness_ratio(direction)
    clauses: [storey.stiffness_ratio, storey.ultimate_capacity]
    when:
      any_over(all_storeys, known(centre_drift_angle(direction)))
      and any_over(all_storeys, not (known(centre_drift_angle(direction)) or basement or penthouse))
    because:
      剛性率に用いる層間変形角が一部の階にしかなく、最大の層間変形角と混ざっています。
      すべての階に与えてください。
    ask: false

fields:
  centre_drift_angle(direction):
    of: [storey]
    symbol: γ_c{direction}
    range: [0.000001, 0.1]
    label: 剛性率用の層間変形角（{direction}）
    help: 剛性率を、最大値とは別の層間変形角（剛心位置の値など）から求めている場合のみ。

uses:  # ほかのファイルにある名前と、その場所
  all_storeys[]: storeys/table  # 層
  basement: storeys/fields  # 地階 （入力）
  design_Rs_x: capacity/stated_figures  # 計算書の剛性率（X方向） R_sdx （入力）
  design_Rs_y: capacity/stated_figures  # 計算書の剛性率（Y方向） R_sdy （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  route: project  # 耐震計算ルート （入力）
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  routes_differ: routes/directions  # 方向によりルートが異なる
  storey_angle_x: storeys/drift  # 層間変形角（X方向） γ_x
  storey_angle_y: storeys/drift  # 層間変形角（Y方向） γ_y
  storeys_above_ground: routes/fields  # 地階を除く階数 n_s （入力）
  storeys_listed: storeys/table  # 層の表にある地上の階の数 n
