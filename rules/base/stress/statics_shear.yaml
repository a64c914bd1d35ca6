# つり合い：せん断力は曲げモーメント図の勾配である。
doubts:
  hidden_load(axis):
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.combined]
    when: any_over(given_cases, load_is_hidden(axis))
    needs: M(axis)
    because:
      せん断力（{axis}）が曲げモーメント図の勾配を大きく上回り、図に表れない荷重があります。
      中央と荷重点の曲げモーメントを与えてください。

  moments_steeper_than_shear:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.combined]
    when: any_over(given_cases, shear_too_small_x or shear_too_small_y)
    because:
      曲げモーメント図の勾配がせん断力を大きく上回ります。
      曲げモーメントの符号（時計回りを正としていないか）と値を確かめてください。
    ask: false

  unreported_span:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.combined]
    when: any_over(given_cases, span_is_unreported) or stations_are_lacking
    needs: Mx
    because: 部材の一部の曲げモーメントしかありません。両端と中央の値を与えてください。

quantities:
  load_is_hidden(axis):
    named: [span_load_hidden, weak_span_load_hidden]
    label: 曲げモーメント図に表れない荷重がある（{axis}）
    cite: statics Q = dM/dx
    first:
      - when: not has_line(axis) or shear_excess(axis) <= rounding_error
        value: false
      - when: kind in ["column", "brace"] and shear_of(axis) <= upright_shear_margin * Q_of_line(axis)
        value: false
      - value:
          shear_of(axis) > shear_margin * Q_of_line(axis)
          and shear_excess(axis) * sag_per_shear > hidden_moment_share * moment_peak(M(axis), length, 0, length)

  shear_too_small(axis):
    label: せん断力が曲げモーメント図の勾配に満たない（{axis}）
    cite: statics Q = dM/dx
    value: has_line(axis) and least_shear(M(axis), length) > shear_margin * shear_of(axis) + rounding_force

  shear_contradicts_x:
    label: せん断力が曲げモーメントと合わない
    value: shear_too_small_x or kind == "column" and span_load_hidden

  span_is_unreported:
    label: 部材の途中の曲げモーメントが分からない
    value: known(uncovered) and uncovered > largest_face_share or is_a_span and ends_only and not known(Q)

  has_line(axis):
    label: 曲げモーメント図とせん断力がある（{axis}）
    value: is_testable and known(M(axis)) and known(length) and known(shear_of(axis))

  shear_excess(axis):
    label: 曲げモーメント図で説明できないせん断力（{axis}）
    symbol: ΔQ_{axis}
    unit: kN
    value: shear_of(axis) - Q_of_line(axis)

  shear_margin:
    label: 曲げモーメントから求めたせん断力に見込む余裕
    value: 1.25

  # A column's moments are often given at the girders' faces, and its length between nodes.
  upright_shear_margin:
    label: 柱・ブレースのせん断力に見込む余裕
    value: 1.5

  hidden_moment_share:
    label: 無視する中央の曲げモーメントの割合
    value: 0.05

  largest_face_share:
    label: 材端とみなす範囲の割合
    value: 0.15

  # Rows that each stand for one position, as a book prints them, must between them cover the member.
  stations_are_lacking:
    label: 材端または中央の応力がない
    first:
      - when: not any_over(load_cases, not (known(held_as) and held_as == "joint"))
        value: true
      - when: kind == "brace" or any_over(load_cases, not isolated or is_peak_only)
        value: false
      - when: cantilever
        value: not any_over(case_stations, member_end != "none")
      - when: is_a_span and not any_over(case_stations, station == "middle")
        value: true
      - value:
          kind != "beam"
          and any(end not in pinned_ends and not any_over(case_stations, member_end == end) for each end)

uses:  # ほかのファイルにある名前と、その場所
  cantilever: members/fields  # 片持ち （入力）
  case_stations[]: stress/load_cases  # 荷重ケースと検定位置
  ends_only: members/forces  # 中央の曲げモーメントの記載がない （行ごとの値）
  given_cases[]: stress/statics  # 入力された荷重ケース
  held_as: members/forces  # 設計者が座屈を考えない理由 （行ごとの値）
  is_a_span: stress/statics  # 梁
  is_peak_only: stress/moment_checked  # 最大の曲げモーメントだけの記載
  is_testable: stress/statics  # 部材の全長の応力が入力されている
  isolated: members/forces  # この位置だけの応力 （行ごとの値）
  length: members/fields  # 部材長 L （入力）
  load_cases[]: stress/load_cases  # 荷重ケース
  member_end: tekihan  # 材端 （行ごとの値）
  Mx: members/forces  # 曲げモーメント（強軸） （行ごとの値）
  My: members/forces  # 曲げモーメント（弱軸） （行ごとの値）
  pinned_ends: members/fields  # ピン接合の材端 （入力）
  Q: members/forces  # せん断力 （行ごとの値）
  Q_explained: stress/moment_line  # 曲げモーメント図によるせん断力（強軸） Q_Mx
  Q_weak_explained: stress/moment_line  # 曲げモーメント図によるせん断力（弱軸） Q_My
  rounding_error: stress/moment_line  # 応力の丸めの誤差
  rounding_force: stress/moment_line  # 応力の丸めの単位
  sag_per_shear: stress/moment_line  # 等分布荷重による中央の曲げモーメントと端部のせん断力の比
  shear_of_x: stress/moment_line  # 最大のせん断力（強軸） Q_x,max
  shear_of_y: stress/moment_line  # 最大のせん断力（弱軸） Q_y,max
  station: members/forces  # 検定位置 （行ごとの値）
  uncovered: members/forces  # 材端側の、応力の記載がない範囲の割合 （行ごとの値）
