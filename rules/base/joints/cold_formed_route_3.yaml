clauses:
  storey.box_columns:
    title: 冷間成形角形鋼管柱の崩壊形の判定（ルート3）
    summary:
      ルート3で BCR・BCP の柱を用いるときは、各床で ΣMpc ≧ Σmin(1.5Mpb, 1.3Mpp) により崩壊形を判定する。
      満たさない階は、柱の耐力を低減しても保有水平耐力が足りることを確かめる。
    cite:
      - {source: notice-594, at: 第4第三号ロ, confirmed: secondary}
      - cold-formed-manual
    applies: {kind: storey}
    provisos:
      - when: not (known(uses_route_3) and uses_route_3)
        verdict: not_applicable
        because: ルート3の指定がありません。
      - when:
          not known(storey_joints)
          or not any_over(joints_of_storey,
            not top_of_building and any_over(columns_at_joint, forming in ["roll", "press"]))
        verdict: not_applicable
        because:
          この階の上の床には、BCR・BCP の柱の接合部の入力がありません。最上階の柱頭は対象外です。
    checks:
      - for_each: direction
        label: "{direction}"
        cases:
          - when: route_along(direction) == "3"
            require: columns >= demand(direction)
          - when: route_along(direction) != "3"
            verdict: not_applicable
            because: この方向はルート3ではありません。
    let:
      columns:
        label: 床の柱の曲げ耐力の和
        symbol: ΣM_pc
        unit: kN·m
        value: sum_over(joints_of_storey, counted_columns_moment)
      demand(direction):
        label: 梁またはパネルの耐力による値の和（{direction}）
        symbol: ΣM_req{direction}
        unit: kN·m
        value: sum_over(joints_of_storey, mechanism_demand(direction))
      reduction:
        label: 柱の耐力の低減率
        symbol: ν_c
        value: min_over(joints_of_storey, min_over(columns_at_joint, column_strength_reduction))
      still_enough(direction):
        label: 低減しても保有水平耐力が足りる（{direction}）
        value:
          route_along(direction) != "3" or columns >= demand(direction)
          or reduction * capacity(direction) >= required_capacity(direction)
    doubts:
      - when: any_over(joints_of_storey, known(joint_irregular) and joint_irregular)
        because: この床には、材端の耐力の単純な和では表せない節点があります。
        ask: false
      - opens: fail
        when: all(still_enough(direction) for each direction)
        because:
          局部崩壊形と判定されますが、保有水平耐力の全体を柱の耐力の低減率で減らしても必要値を満たします。
          低減率は告示の本文で確認していないため、告示で確かめてください。
        ask: false
      - opens: fail
        when: true
        because:
          局部崩壊形と判定されます。柱の耐力を 0.75〜0.85 倍に低減した保有水平耐力でも、
          必要値を満たすことを確かめてください。低減率は告示の本文で確認していません。
        ask: 柱梁耐力比から、局部崩壊形と判定されます。柱の耐力を低減した保有水平耐力の検討をお示しください。
    values: {columns: columns, demand(direction): demand(direction), reduction: reduction}

  building.box_columns.route_3:
    title: 冷間成形角形鋼管柱の接合部の入力（ルート3）
    summary:
      ルート3で厚さ 6 mm 以上の冷間成形角形鋼管を柱に用いるときは、柱と梁の耐力比により崩壊形を判定する。
    cite: {source: notice-594, at: 第4第三号ロ, confirmed: secondary}
    applies: {kind: building}
    cases:
      - when: unjudged
        verdict: review
        because:
          冷間成形角形鋼管の柱がありますが、柱梁接合部の入力がなく、崩壊形を判定していません。
          計算書の柱梁耐力比を確かめるか、モデルを加えてください。
        ask: false
      - when: not unjudged
        verdict: not_applicable
        because:
          ルート3の冷間成形角形鋼管柱がないか、接合部ごと・階ごとに検定しています。
    let:
      unjudged:
        label: 接合部の入力がない冷間成形角形鋼管柱がある
        value:
          known(uses_route_3) and uses_route_3 and not any_over(listed_joints, true)
          and not (known(storeys_above_ground) and storeys_above_ground == 1)
          and any_over(box_candidates, known(forming) and forming != "not_cold")

quantities:
  column_strength_reduction:
    label: 柱の耐力の低減率
    symbol: ν_c
    cite: notice-594 第4第三号ロ
    first:
      - {when: forming == "not_cold", value: 1}
      - {when: forming == "press" and has_inner_diaphragm, value: 0.85}
      - {when: forming == "press" or has_inner_diaphragm, value: 0.80}
      - value: 0.75

  mechanism_demand(direction):
    label: 梁またはパネルの耐力による値（{direction}）
    symbol: M_req{direction}
    unit: kN·m
    cite: cold-formed-manual
    first:
      - when: top_of_building or count(joint_girders(direction)) == 0
        value: 0
      - when: any_over(columns_at_joint, section.shape != "box")
        value: 1.5 * joint_girders_moment(direction)
      - value: min(1.5 * joint_girders_moment(direction), 1.3 * full_panel_moment(direction))

  full_panel_moment(direction):
    label: パネルの全塑性モーメント（{direction}）
    symbol: M_pp{direction}
    unit: kN·m
    cite: cold-formed-manual
    note: パネルは強い方の柱と同じ断面とし、軸力による低下は見込まない。
    value:
      2 * max_over(columns_at_joint,
        (max(section.depth, section.width) - section.flange) * thickest_plate * F) / sqrt(3)
      * max_over(girders_along(direction), section.depth - section.flange)

  counted_columns_moment:
    label: 判定に含める柱の曲げ耐力の和
    symbol: ΣM_pc
    unit: kN·m
    cases:
      - {when: top_of_building, value: 0}
      - value: joint_columns_moment

rows:
  joints_of_storey: {label: 柱梁接合部, members: storey_joints}

fields:
  storey_joints: {of: [storey], type: ids, from_model: true, label: この階の上の床の接合部}
  joint_in_storey: {of: [joint], type: flag, from_model: true, label: 属する階が分かっている}

uses:  # ほかのファイルにある名前と、その場所
  box_candidates[]: joints/cold_formed  # 柱
  capacity_x: capacity/ultimate_capacity  # 保有水平耐力（X方向） Q_ux
  capacity_y: capacity/ultimate_capacity  # 保有水平耐力（Y方向） Q_uy
  columns_at_joint[]: joints/end_moments  # 接合部の柱
  F: materials/grades  # 基準強度
  forming: joints/cold_formed  # 冷間成形角形鋼管の種別
  girders_along_x[]: joints/end_moments  # X方向の大梁
  girders_along_y[]: joints/end_moments  # Y方向の大梁
  has_inner_diaphragm: joints/cold_formed  # 内ダイアフラム形式（落とし込みを除く）
  joint_columns_moment: joints/end_moments  # 柱の曲げ耐力の和 ΣM_pc
  joint_girders_moment_x: joints/end_moments  # 梁の曲げ耐力の和（X方向） ΣM_pbx
  joint_girders_moment_y: joints/end_moments  # 梁の曲げ耐力の和（Y方向） ΣM_pby
  joint_girders_x: members/frame_fields  # X 方向の大梁 （入力）
  joint_girders_y: members/frame_fields  # Y 方向の大梁 （入力）
  joint_irregular: members/frame_fields  # 材端の和で表せない節点 （入力）
  listed_joints[]: connections/coverage  # 柱梁接合部
  required_capacity_x: capacity/ultimate_capacity  # 必要保有水平耐力（X方向） Q_unx
  required_capacity_y: capacity/ultimate_capacity  # 必要保有水平耐力（Y方向） Q_uny
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  section: members/fields  # 断面 （入力）
  storeys_above_ground: routes/fields  # 地階を除く階数 n_s （入力）
  thickest_plate: materials/grades  # 最大の板厚 t
  top_of_building: members/frame_fields  # 最上階の柱頭 （入力）
  uses_route_3: routes/directions  # ルート3の方向がある
