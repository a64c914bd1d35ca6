# 露出柱脚の断面の応力。設計用応力と、地震時の分を割り増した応力について求める。
parameters:
  level: {design: 設計用応力, raised: 割増した応力}

quantities:
  plate_along:
    label: ベースプレートの曲げ方向の長さ
    symbol: D
    unit: mm
    cases:
      - {for_each: axis, when: base_axis == axis, value: base_plate_size(axis)}

  plate_across:
    label: ベースプレートの幅
    symbol: b
    unit: mm
    value: base_plate_size_x * base_plate_size_y / plate_along

  anchors_pulled:
    label: 引張側のアンカーボルトの本数
    symbol: n_t
    cases:
      - {for_each: axis, when: base_axis == axis, value: tension_anchors(axis)}

  anchor_lever:
    label: 柱の図心から引張側のアンカーボルトまでの距離
    symbol: d_t
    unit: mm
    cases:
      - {for_each: axis, when: base_axis == axis, value: anchor_offset(axis)}

  half_column_x: {label: 柱の図心から外縁までの距離（強軸）, symbol: d_cx, unit: mm, value: section.depth / 2}
  half_column_y: {label: 柱の図心から外縁までの距離（弱軸）, symbol: d_cy, unit: mm, value: section.width / 2}

  column_lever:
    label: 柱の図心から圧縮側の外縁までの距離
    symbol: d_c
    unit: mm
    cases:
      - {for_each: axis, when: base_axis == axis, value: half_column(axis)}

  anchor_depth:
    label: 圧縮縁から引張側のアンカーボルトまでの距離
    symbol: d_e
    unit: mm
    value: plate_along / 2 + anchor_lever

  modular_ratio:
    label: ヤング係数比
    symbol: n
    cite: commentary-bases
    first:
      - {when: foundation_strength <= 27 N/mm², value: 15}
      - {when: foundation_strength <= 36 N/mm², value: 13}
      - {when: foundation_strength <= 48 N/mm², value: 11}
      - {when: foundation_strength <= 60 N/mm², value: 9}
      - value: 7

  base_N_design: {label: 軸力, symbol: N, unit: kN, value: base_axial}
  base_M_design: {label: 曲げモーメント, symbol: M, unit: kN·m, value: abs(base_moment)}
  base_Q_design: {label: せん断力, symbol: Q, unit: kN, value: abs(base_shear)}

  about_anchors(level):
    label: 引張側のアンカーボルトまわりのモーメント（{level}）
    symbol: M_t
    unit: kN·m
    value: base_M(level) + base_N(level) * anchor_lever

  wholly_pressed(level):
    label: ベースプレートの全面が圧縮を受ける（{level}）
    value: base_M(level) <= base_N(level) * plate_along / 6

  lifted_off(level):
    label: ベースプレートの全面が浮き上がる（{level}）
    value: about_anchors(level) <= 0

  anchors_slack(level):
    label: アンカーボルトに引張力が生じない（{level}）
    value: base_M(level) <= base_N(level) * (plate_along / 2 - anchor_depth / 3)

  neutral_axis(level):
    label: 圧縮縁から中立軸までの距離（{level}）
    symbol: x_n
    unit: mm
    cite: commentary-bases
    minimise: imbalance(level)
    between: [0, anchor_depth]

  imbalance(level):
    label: 軸力のつり合いの残差（{level}）
    unit: kN
    value:
      abs(about_anchors(level) / (anchor_depth - neutral_axis(level) / 3)
        * (1 - 2 * modular_ratio * anchors_pulled * anchor_Ab * (anchor_depth - neutral_axis(level))
          / (plate_across * neutral_axis(level) ** 2)) - base_N(level))

  anchor_pull(level):
    label: 引張側のアンカーボルトの引張力（{level}）
    symbol: T
    unit: kN
    cite: commentary-bases
    first:
      - {when: anchors_slack(level), value: 0}
      - {when: lifted_off(level), value: base_M(level) / (2 * anchor_lever) - base_N(level) / 2}
      - value: about_anchors(level) / (anchor_depth - neutral_axis(level) / 3) - base_N(level)

  pressed_length(level):
    label: 圧縮を受ける長さ（{level}）
    symbol: x
    unit: mm
    first:
      - {when: wholly_pressed(level) or lifted_off(level), value: plate_along}
      - when: anchors_slack(level)
        value: 3 * (plate_along / 2 - base_M(level) / base_N(level))
      - value: neutral_axis(level)

  base_pressure(level):
    label: コンクリートの最大圧縮応力度（{level}）
    symbol: σ_c
    unit: N/mm²
    cite: commentary-bases
    first:
      - {when: lifted_off(level), value: 0}
      - when: wholly_pressed(level)
        value: (base_N(level) + 6 * base_M(level) / plate_along) / (plate_across * plate_along)
      - value: 2 * (base_N(level) + anchor_pull(level)) / (plate_across * pressed_length(level))

  anchor_tension(level):
    label: アンカーボルトの引張応力度（{level}）
    symbol: σ_t
    unit: N/mm²
    value: anchor_pull(level) / (anchors_pulled * anchor_Abe)

  anchor_shear(level):
    label: アンカーボルトのせん断応力度（{level}）
    symbol: τ
    unit: N/mm²
    cite: commentary-bases
    first:
      - when: base_Q(level) <= 0.4 * (base_N(level) + anchor_pull(level))
        value: 0
        note: せん断力は摩擦で伝わる。
      - value: base_Q(level) / (anchor_count * anchor_Abe)

  anchor_stress(level):
    label: アンカーボルトの組合せ応力度（{level}）
    symbol: σ_e
    unit: N/mm²
    value: sqrt(anchor_tension(level) ** 2 + 3 * anchor_shear(level) ** 2)

  anchors_outside:
    label: アンカーボルトがベースプレートの外にある
    value:
      any(known(anchor_offset(axis)) and known(base_plate_size(axis))
        and 2 * anchor_offset(axis) >= base_plate_size(axis) for each axis)

doubts:
  anchors_off_the_plate:
    about: anchor_lever
    clauses: [column_base.stress, column_base.ultimate, column_base.concrete]
    when: anchors_outside
    because: アンカーボルトがベースプレートの外にあります。柱の図心からの距離を入力してください。
    ask: false

uses:  # ほかのファイルにある名前と、その場所
  anchor_Ab: bases/anchors  # アンカーボルトの軸部の断面積 A_b
  anchor_Abe: bases/anchors  # アンカーボルトのねじ部の有効断面積 A_be
  anchor_count: bases/fields  # アンカーボルトの全本数 n （入力）
  anchor_offset_x: bases/fields  # 柱の図心から引張側のアンカーボルトまでの距離（強軸） d_tx （入力）
  anchor_offset_y: bases/fields  # 柱の図心から引張側のアンカーボルトまでの距離（弱軸） d_ty （入力）
  base_axial: bases/fields  # 柱脚の軸力 （行ごとの値）
  base_axis: bases/fields  # 曲げの軸 （行ごとの値）
  base_M_raised: bases/raised_forces  # 割増した曲げモーメント M*
  base_moment: bases/fields  # 柱脚の曲げモーメント （行ごとの値）
  base_N_raised: bases/raised_forces  # 割増した軸力 N*
  base_plate_size_x: bases/fields  # ベースプレートの曲げ方向の長さ（強軸） D_x （入力）
  base_plate_size_y: bases/fields  # ベースプレートの曲げ方向の長さ（弱軸） D_y （入力）
  base_Q_raised: bases/raised_forces  # 割増したせん断力 Q*
  base_shear: bases/fields  # 柱脚のせん断力 （行ごとの値）
  foundation_strength: bases/fields  # 基礎コンクリートの設計基準強度 F_c （入力）
  section: members/fields  # 断面 （入力）
  tension_anchors_x: bases/fields  # 引張側のアンカーボルトの本数（強軸） n_tx （入力）
  tension_anchors_y: bases/fields  # 引張側のアンカーボルトの本数（弱軸） n_ty （入力）
