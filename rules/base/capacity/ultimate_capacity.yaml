clauses:
  storey.ultimate_capacity:
    title: 保有水平耐力
    summary: ルート3では、地上の各階の保有水平耐力 Qu を、必要保有水平耐力 Qun = Ds·Fes·Qud 以上とする。
    cite: bsl-order 第82条の3第一号、第二号
    applies: {kind: storey, basement: false}
    provisos:
      - when: penthouse and not any(known(collapse_shear(direction)) for each direction)
        verdict: not_applicable
        because: 階数に算入しない塔屋は、増分解析で保有水平耐力を求めたときだけ検定します。
      - when: not uses_route_3
        verdict: not_applicable
        because: ルート3ではありません。
    checks:
      - for_each: direction
        label: "{direction}"
        cases:
          - when: route_along(direction) == "3" and short_whatever_Ds(direction)
            require: capacity(direction) >= least_required(direction)
          - when: route_along(direction) == "3" and not short_whatever_Ds(direction)
            require: capacity(direction) >= required_capacity(direction)
          - when: route_along(direction) != "3"
            verdict: not_applicable
            because: この方向はルート3ではありません。
    doubts:
      - opens: fail
        when: penthouse
        because: 階数に算入しない塔屋です。この規定を適用するかを判断してください。
        ask: 塔屋の保有水平耐力が、必要保有水平耐力に足りません。塔屋の扱いをご説明ください。
    notes:
      - unverified: Ds の表は、第三者の資料一つでのみ確認した。
      - interpretation: 計算書の Ds が表の値より大きいときは、計算書の値を用いる。
    values:
      {Ds(direction): Ds(direction), Fes(direction): Fes(direction),
       Qud(direction): ultimate_seismic_shear(direction), Qun(direction): required_capacity(direction),
       Qu(direction): capacity(direction)}
    roles: ultimate_capacity

quantities:
  capacity(direction):
    label: 保有水平耐力（{direction}）
    symbol: Q_u{direction}
    unit: kN
    cite: bsl-order 第82条の3第一号
    first:
      - when: known(ultimate_shear(direction)) or not known(collapse_shear(direction))
        value: ultimate_shear(direction)
      - when: known(drift_limit_shear(direction))
        value: min(drift_limit_shear(direction), collapse_shear(direction))
      - value: collapse_shear(direction)

  required_capacity(direction):
    label: 必要保有水平耐力（{direction}）
    symbol: Q_un{direction}
    unit: kN
    cite: bsl-order 第82条の3第二号
    value: Ds(direction) * Fes(direction) * ultimate_seismic_shear(direction)

  ultimate_seismic_shear(direction):
    label: 大地震時の層せん断力（{direction}）
    symbol: Q_ud{direction}
    unit: kN
    cite: bsl-order 第82条の3第二号、第88条第1項
    value: zone_factor * Rt * Ai * ultimate_standard_shear * carried_weight

  ultimate_standard_shear:
    label: 必要保有水平耐力の計算に用いる標準せん断力係数
    symbol: C_o
    cite: bsl-order 第88条第3項
    first:
      - when: known(ultimate_shear_coefficient)
        value: max(ultimate_shear_coefficient, 1.0)
      - value: 1.0

fields:
  ultimate_shear(direction):
    of: [storey]
    unit: kN
    symbol: Q_u{direction}
    range: [0.1, 10000000]
    label: 保有水平耐力（{direction}）
    help: 正負の加力のうち小さい方。モデルと床荷重があれば、増分解析で求めます。
  ultimate_drift_angle(direction):
    of: [storey]
    symbol: γ_u{direction}
    range: [0.000001, 1]
    label: 保有水平耐力時の層間変形角（{direction}）
  ultimate_drift_limit:
    of: [project]
    symbol: γ_u
    range: [0.001, 0.2]
    label: 保有水平耐力を定める層間変形角
    help: 「1/100」のように書けます。なければ崩壊形に達するまでとします。
  collapse_shear(direction):
    of: [storey]
    unit: kN
    symbol: Q_m{direction}
    from_model: true
    label: 増分解析による崩壊時の層せん断力（{direction}）
  drift_limit_shear(direction):
    of: [storey]
    unit: kN
    symbol: Q_γ{direction}
    from_model: true
    label: 増分解析による指定の層間変形角での層せん断力（{direction}）

uses:  # ほかのファイルにある名前と、その場所
  Ai: loads/seismic_shear  # 地震層せん断力係数の高さ方向の分布 A_i
  basement: storeys/fields  # 地階 （入力）
  bases_not_as_stated: capacity/bases  # （適合→要判断）柱脚による Ds の割増しは不要とされていますが、保有耐力接合でない露出柱脚の入力があります
  capacity_below_stated_Qun_x: capacity/capacity_doubts  # （適合→要判断）再計算した必要保有水平耐力は満たしますが、計算書自身の必要保有水平耐力を下回ります（X方向）
  capacity_below_stated_Qun_y: capacity/capacity_doubts  # （適合→要判断）再計算した必要保有水平耐力は満たしますが、計算書自身の必要保有水平耐力を下回ります（Y方向）
  capacity_beyond_collapse_x: capacity/capacity_doubts  # （適合→要判断）計算書の保有水平耐力では満たしますが、増分解析による崩壊時の層せん断力では満たしません（X方向）
  capacity_beyond_collapse_y: capacity/capacity_doubts  # （適合→要判断）計算書の保有水平耐力では満たしますが、増分解析による崩壊時の層せん断力では満たしません（Y方向）
  carried_weight: loads/seismic_weight  # その階が支える重量 W_i
  centre_drift_for_some_x: storeys/stiffness_ratio  # （適合→要判断）剛性率に用いる層間変形角が一部の階にしかなく、最大の層間変形角と混ざっています
  centre_drift_for_some_y: storeys/stiffness_ratio  # （適合→要判断）剛性率に用いる層間変形角が一部の階にしかなく、最大の層間変形角と混ざっています
  collapse_strength_understated_x: frame/pushover  # （不適合→要判断）増分解析の保有水平耐力では満たしませんが、局部崩壊か、原典と照合していない筋かいの座屈後安定耐力によります
  collapse_strength_understated_y: frame/pushover  # （不適合→要判断）増分解析の保有水平耐力では満たしませんが、局部崩壊か、原典と照合していない筋かいの座屈後安定耐力によります
  collapse_strength_unknown_x: frame/pushover  # （適合→要判断）増分解析の保有水平耐力では満たしますが、柱脚や接合部の耐力が分からないか、長期荷重だけで降伏する部材があります
  collapse_strength_unknown_y: frame/pushover  # （適合→要判断）増分解析の保有水平耐力では満たしますが、柱脚や接合部の耐力が分からないか、長期荷重だけで降伏する部材があります
  Ds_not_recomputed_x: capacity/structural_factor  # （適合→情報不足）計算書の Ds では満たします
  Ds_not_recomputed_y: capacity/structural_factor  # （適合→情報不足）計算書の Ds では満たします
  Ds_x: capacity/structural_factor  # 構造特性係数（X方向） D_sx
  Ds_y: capacity/structural_factor  # 構造特性係数（Y方向） D_sy
  Fes_x: capacity/shape_factor  # 形状係数（X方向） F_esx
  Fes_y: capacity/shape_factor  # 形状係数（Y方向） F_esy
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  group_better_than_members_x: capacity/capacity_doubts  # （適合→要判断）計算書の部材群の種別では満たしますが、部材から求めた種別では満たしません（X方向）
  group_better_than_members_y: capacity/capacity_doubts  # （適合→要判断）計算書の部材群の種別では満たしますが、部材から求めた種別では満たしません（Y方向）
  least_required_x: capacity/least_capacity  # Ds を最小としたときの必要保有水平耐力（X方向） Q_un,min
  least_required_y: capacity/least_capacity  # Ds を最小としたときの必要保有水平耐力（Y方向） Q_un,min
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  period_by_study: loads/period  # （不適合→要判断）告示の式による固有周期では満たしません
  period_too_short: loads/period  # （適合→要判断）固有周期の算定に用いた高さが、建築物の高さや階高の合計の 2/3 に足りません
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  Rt: loads/period  # 振動特性係数 R_t
  short_whatever_Ds_x: capacity/least_capacity  # Ds によらず不足する（X方向）
  short_whatever_Ds_y: capacity/least_capacity  # Ds によらず不足する（Y方向）
  storeys_lacking: loads/seismic_weight  # （適合→情報不足）層の表が、建築物の階数や高さに足りません
  ultimate_shear_coefficient: capacity/stated_figures  # 標準せん断力係数（保有水平耐力計算） C_o2 （入力）
  uses_route_3: routes/directions  # ルート3の方向がある
  zone_factor: loads/zone  # 地震地域係数 Z （入力）
