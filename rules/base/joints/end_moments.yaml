# 柱梁接合部に集まる柱と大梁の、材端の全塑性モーメント。
sources:
  cold-formed-manual:
    title: 冷間成形角形鋼管設計・施工マニュアル
    short: 冷間成形角形鋼管マニュアル
    issuer: 本文未入手のため未確認
    date: 2008年版
    authority: guidance
    confirmed: secondary
    note: 第三者の実装1件による。耐力低下率の式は、薄肉の正方形断面の全塑性相関式と一致する。

quantities:
  girder_end_moment:
    label: 梁の材端に生じ得る最大の曲げモーメント
    symbol: M_pb
    unit: kN·m
    first:
      - when: largest_part(Mp_upper) == smallest_part(Mp_upper)
        value: Mp_upper
      - value: largest_part(Mp_upper)
        assume: 断面が位置により異なる梁は、最も強い断面が接合部にあるものとした。
        if_not_met: review

  column_plastic_moment:
    label: 軸力がないときの柱の全塑性曲げモーメント
    symbol: M_pc0
    unit: kN·m
    first:
      - when: largest_part(F * Zpx) == smallest_part(F * Zpy)
        value: F * Zpx
      - value: smallest_part(F * min(Zpx, Zpy))
        assume: 向きや位置により耐力が異なる柱は、最も弱い断面の弱軸の値を両方向に用いた。
        if_not_met: review

  joint_axial:
    label: 柱の軸力の大きさ
    symbol: N
    unit: kN
    first:
      - when: not known(seismic_axial) and known(forces) and any_over(load_cases, term == "short")
        value: 1.5 * max_over(load_cases, abs(N))
        assume:
          柱梁耐力比に用いる軸力（長期軸力 + 1.5 × 地震力による軸力）は、部材応力の最大の軸力の 1.5 倍とした。
        if_not_met: missing
        needs: seismic_axial
        cite: cold-formed-manual
      - when: known(seismic_axial) and known(forces) and lasting_compression > abs(seismic_axial)
        value: lasting_compression + 1.5 * abs(seismic_axial)
        assume:
          柱の地震時軸力が長期の圧縮力より小さいため、柱梁耐力比では地震力だけによる値とみなし、
          その 1.5 倍を長期の圧縮力に加えた。
        if_not_met: review
        ask: false
      - value: abs(seismic_axial)

  joint_axial_ratio:
    label: 軸力比
    symbol: n
    value: min(joint_axial / smallest_part(F * A), 1)

  square_box:
    label: 板厚が一様な正方形の箱形断面
    value: section.shape == "box" and section.depth == section.width and section.web == section.flange

  axial_reduction:
    label: 軸力による全塑性曲げモーメントの低下率
    symbol: ν
    cases:
      - when: square_box and joint_axial_ratio <= 0.5
        value: 1 - 4 * joint_axial_ratio ** 2 / 3
        cite: cold-formed-manual
      - when: square_box and joint_axial_ratio > 0.5
        value: 4 * (1 - joint_axial_ratio) / 3
        cite: cold-formed-manual
      - when: not square_box
        value: 1 - joint_axial_ratio
        assume: 正方形の角形鋼管以外の柱は、軸力による低下率を下界の 1 − n とした。
        if_not_met: review

  column_end_moment:
    label: 柱の材端に生じ得る最大の曲げモーメント
    symbol: M_pc
    unit: kN·m
    value: axial_reduction * column_plastic_moment

  joint_girders_moment(direction):
    label: 梁の曲げ耐力の和（{direction}）
    symbol: ΣM_pb{direction}
    unit: kN·m
    value: sum_over(girders_along(direction), girder_end_moment)

  joint_columns_moment:
    label: 柱の曲げ耐力の和
    symbol: ΣM_pc
    unit: kN·m
    value: sum_over(columns_at_joint, column_end_moment)

  cold_formed_joint:
    label: 厚さ 6 mm 以上の冷間成形角形鋼管の柱がある
    value: any_over(columns_at_joint, forming != "not_cold")

rows:
  columns_at_joint: {label: 接合部の柱, members: joint_columns}
  girders_along(direction): {label: "{direction}の大梁", members: "joint_girders_{direction}"}

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  F: materials/grades  # 基準強度
  forces: members/forces  # 部材応力 （入力）
  forming: joints/cold_formed  # 冷間成形角形鋼管の種別
  joint_columns: members/frame_fields  # 節点に接続する柱 （入力）
  joint_girders_x: members/frame_fields  # X 方向の大梁 （入力）
  joint_girders_y: members/frame_fields  # Y 方向の大梁 （入力）
  lasting_compression: columns/slenderness_axial  # 長期の最大の圧縮力 N_Lmax
  load_cases[]: stress/load_cases  # 荷重ケース
  Mp_upper: materials/sections  # 梁の全塑性曲げモーメント M_p
  N: members/forces  # 軸力 （行ごとの値）
  section: members/fields  # 断面 （入力）
  seismic_axial: members/fields  # 地震時軸力 N （入力）
  term: members/forces  # 長期・短期 （行ごとの値）
  Zpx: materials/sections  # 塑性断面係数（強軸） Z_px
  Zpy: materials/sections  # 塑性断面係数（弱軸） Z_py
