# Qu ≧ Qun は満たすが、同じ建物のほかの数値と食い違う場合。
doubts:
  capacity_beyond_collapse(direction):
    about: capacity(direction)
    clauses: [storey.ultimate_capacity]
    when:
      route_along(direction) == "3" and known(collapse_shear(direction))
      and collapse_bound(direction) < required_capacity(direction)
    because:
      計算書の保有水平耐力では満たしますが、
      増分解析による崩壊時の層せん断力では満たしません（{direction}）。
    ask:
      計算書の保有水平耐力（{direction}）では必要保有水平耐力を満たしますが、
      当方の増分解析による崩壊時の層せん断力では満たしません。根拠をお示しいただくか、図書を補正してください。

  capacity_below_stated_Qun(direction):
    about: capacity(direction)
    clauses: [storey.ultimate_capacity]
    when:
      route_along(direction) == "3" and known(design_Qun(direction))
      and capacity(direction) < design_Qun(direction)
    because:
      再計算した必要保有水平耐力は満たしますが、計算書自身の必要保有水平耐力を下回ります（{direction}）。
    ask:
      保有水平耐力（{direction}）が、計算書に記載の必要保有水平耐力を下回っています。ご説明または補正をお願いします。

  group_better_than_members(direction):
    about: Ds(direction)
    clauses: [storey.ultimate_capacity]
    when:
      route_along(direction) == "3" and verdict("storey.member_groups") == "review"
      and known(Ds_by_members(direction))
      and capacity(direction) < Ds_by_members(direction) * Fes(direction) * ultimate_seismic_shear(direction)
    because:
      計算書の部材群の種別では満たしますが、部材から求めた種別では満たしません（{direction}）。
    ask:
      部材から求めた部材群の種別（{direction}）によると、保有水平耐力が足りません。種別の判定の根拠をご説明ください。

quantities:
  Ds_by_members(direction):
    label: 部材から求めた種別による Ds（{direction}）
    symbol: D_sm
    cases:
      - when: found_frame_group(direction) == "A"
        value: structural_factors[Ds_row(direction)].A
      - when: found_frame_group(direction) == "B"
        value: structural_factors[Ds_row(direction)].B
      - when: found_frame_group(direction) == "C"
        value: structural_factors[Ds_row(direction)].C
      - when: found_frame_group(direction) == "D"
        value: structural_factors[Ds_row(direction)].D

uses:  # ほかのファイルにある名前と、その場所
  capacity_x: capacity/ultimate_capacity  # 保有水平耐力（X方向） Q_ux
  capacity_y: capacity/ultimate_capacity  # 保有水平耐力（Y方向） Q_uy
  collapse_bound_x: capacity/collapse_load  # 材料強度の割増しを含む崩壊時の層せん断力（X方向） Q_mx
  collapse_bound_y: capacity/collapse_load  # 材料強度の割増しを含む崩壊時の層せん断力（Y方向） Q_my
  collapse_shear_x: capacity/ultimate_capacity  # 増分解析による崩壊時の層せん断力（X方向） Q_mx （入力）
  collapse_shear_y: capacity/ultimate_capacity  # 増分解析による崩壊時の層せん断力（Y方向） Q_my （入力）
  design_Qun_x: capacity/stated_figures  # 計算書の Qun（X方向） Q_undx （入力）
  design_Qun_y: capacity/stated_figures  # 計算書の Qun（Y方向） Q_undy （入力）
  Ds_row_x: capacity/structural_factor  # Ds の表の行（X方向）
  Ds_row_y: capacity/structural_factor  # Ds の表の行（Y方向）
  Fes_x: capacity/shape_factor  # 形状係数（X方向） F_esx
  Fes_y: capacity/shape_factor  # 形状係数（Y方向） F_esy
  found_frame_group_x: capacity/found_groups  # 部材から求めた柱及びはりの部材群としての種別（X方向）
  found_frame_group_y: capacity/found_groups  # 部材から求めた柱及びはりの部材群としての種別（Y方向）
  required_capacity_x: capacity/ultimate_capacity  # 必要保有水平耐力（X方向） Q_unx
  required_capacity_y: capacity/ultimate_capacity  # 必要保有水平耐力（Y方向） Q_uny
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  storey.member_groups: capacity/groups  # 部材群としての種別
  structural_factors[]: capacity/structural_factor  # 鉄骨造の階の Ds
  ultimate_seismic_shear_x: capacity/ultimate_capacity  # 大地震時の層せん断力（X方向） Q_udx
  ultimate_seismic_shear_y: capacity/ultimate_capacity  # 大地震時の層せん断力（Y方向） Q_udy
