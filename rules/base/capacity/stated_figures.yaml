clauses:
  storey.shape_factor:
    title: 形状係数 Fes
    summary:
      Fes = Fs·Fe とする。Fs は剛性率が 0.6 未満のとき 2 − Rs/0.6、Fe は偏心率 0.15 で 1.0、
      0.3 以上で 1.5 とする。計算書の値がこれを下回らないことを確かめる。
    cite:
      - bsl-order 第82条の3第二号
      - notice-1792 第7
    applies: {kind: storey, basement: false, penthouse: false}
    checks:
      - for_each: direction
        label: Fs（{direction}）
        cases:
          - when: known(design_Fs(direction)) and route_along(direction) == "3"
            require: design_Fs(direction) >= printed_share * Fs(direction)
          - verdict: not_applicable
            because: 照合する計算書の値の入力がありません。
      - for_each: direction
        label: Fe（{direction}）
        cases:
          - when: known(design_Fe(direction)) and route_along(direction) == "3"
            require: design_Fe(direction) >= printed_share * Fe(direction)
          - verdict: not_applicable
            because: 照合する計算書の値の入力がありません。
      - for_each: direction
        label: Fes（{direction}）
        cases:
          - when: known(design_Fes(direction)) and route_along(direction) == "3"
            require: design_Fes(direction) >= printed_share * Fes(direction)
          - verdict: not_applicable
            because: 照合する計算書の値の入力がありません。
    doubts:
      - opens: fail
        when: true
        because:
          計算書の値が、層間変形角と偏心率から求めた値を下回ります。加力の向きや、
          非構造壁の有無による違いかを確かめてください。
        ask:
          計算書の形状係数が、層間変形角と偏心率から求めた値を下回っています。根拠をお示しいただくか、
          図書を補正してください。
    values:
      {Rs(direction): stiffness_ratio(direction), Fs(direction): Fs(direction),
       Re(direction): eccentricity_ratio(direction), Fe(direction): Fe(direction)}

  storey.required_capacity:
    title: 計算書の必要保有水平耐力
    summary:
      必要保有水平耐力は、標準せん断力係数を 1.0 以上とした Qud に、
      部材群の種別による Ds と Fes を乗じて求める。計算書の値がこれを下回らないことを確かめる。
    cite:
      - bsl-order 第82条の3第二号、第88条第3項
      - notice-1792 第3
    applies: {kind: storey, basement: false, penthouse: false}
    checks:
      - label: 標準せん断力係数
        cases:
          - when: known(ultimate_shear_coefficient) and uses_route_3
            require: ultimate_shear_coefficient >= 1.0
          - verdict: not_applicable
            because: 照合する計算書の値の入力がありません。
      - for_each: direction
        label: Qud（{direction}）
        cases:
          - when: known(design_Qud(direction)) and route_along(direction) == "3"
            require: design_Qud(direction) >= printed_share * ultimate_seismic_shear(direction)
          - verdict: not_applicable
            because: 照合する計算書の値の入力がありません。
      - for_each: direction
        label: Qun（{direction}）
        cases:
          - when: known(design_Qun(direction)) and route_along(direction) == "3"
            require: design_Qun(direction) >= printed_share * required_capacity(direction)
          - verdict: not_applicable
            because: 照合する計算書の値の入力がありません。
    doubts:
      - opens: fail
        unless: known(ultimate_shear_coefficient) and ultimate_shear_coefficient < 1.0
        because: 計算書の Qud または Qun が、再計算した値を下回ります。その根拠を確かめてください。
        ask:
          計算書の Qud または Qun が、当方で求めた値を下回っています。根拠をお示しいただくか、図書を補正してください。
    values:
      {stated_Qud(direction): design_Qud(direction), Qud(direction): ultimate_seismic_shear(direction),
       stated_Qun(direction): design_Qun(direction), Qun(direction): required_capacity(direction)}

fields:
  ultimate_shear_coefficient:
    of: [project]
    symbol: C_o2
    range: [0.2, 5]
    label: 標準せん断力係数（保有水平耐力計算）
  design_Rs(direction):
    of: [storey]
    symbol: R_sd{direction}
    range: [0.001, 100]
    label: 計算書の剛性率（{direction}）
  design_Fs(direction):
    of: [storey]
    symbol: F_sd{direction}
    range: [0.5, 5]
    label: 計算書の Fs（{direction}）
  design_Fe(direction):
    of: [storey]
    symbol: F_ed{direction}
    range: [0.5, 5]
    label: 計算書の Fe（{direction}）
  design_Fes(direction):
    of: [storey]
    symbol: F_esd{direction}
    range: [0.5, 5]
    label: 計算書の Fes（{direction}）
  design_Qud(direction):
    of: [storey]
    unit: kN
    symbol: Q_udd{direction}
    range: [0, 10000000]
    label: 計算書の Qud（{direction}）
  design_Qun(direction):
    of: [storey]
    unit: kN
    symbol: Q_und{direction}
    range: [0, 10000000]
    label: 計算書の Qun（{direction}）

uses:  # ほかのファイルにある名前と、その場所
  basement: storeys/fields  # 地階 （入力）
  eccentricity_ratio_x: storeys/eccentricity  # 偏心率（X方向加力） R_ex
  eccentricity_ratio_y: storeys/eccentricity  # 偏心率（Y方向加力） R_ey
  Fe_x: capacity/shape_factor  # 偏心率による係数（X方向） F_ex
  Fe_y: capacity/shape_factor  # 偏心率による係数（Y方向） F_ey
  Fes_x: capacity/shape_factor  # 形状係数（X方向） F_esx
  Fes_y: capacity/shape_factor  # 形状係数（Y方向） F_esy
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  Fs_x: capacity/shape_factor  # 剛性率による係数（X方向） F_sx
  Fs_y: capacity/shape_factor  # 剛性率による係数（Y方向） F_sy
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
  required_capacity_x: capacity/ultimate_capacity  # 必要保有水平耐力（X方向） Q_unx
  required_capacity_y: capacity/ultimate_capacity  # 必要保有水平耐力（Y方向） Q_uny
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  stiffness_ratio_x: storeys/stiffness_ratio  # 剛性率（X方向） R_sx
  stiffness_ratio_y: storeys/stiffness_ratio  # 剛性率（Y方向） R_sy
  ultimate_seismic_shear_x: capacity/ultimate_capacity  # 大地震時の層せん断力（X方向） Q_udx
  ultimate_seismic_shear_y: capacity/ultimate_capacity  # 大地震時の層せん断力（Y方向） Q_udy
  uses_route_3: routes/directions  # ルート3の方向がある
