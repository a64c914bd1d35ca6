# 再計算した骨組の増分解析に用いる耐力と、その結果を要判断とする条件。曲げ耐力は F·Zp とする。
sources:
  plastic-design-braces:
    title: 鋼構造塑性設計指針（筋かいの座屈後安定耐力）
    short: 塑性設計指針
    issuer: 日本建築学会
    date: 版は不明
    authority: standard
    confirmed: unverified
    note: 本文は未入手で、式は照合していない。

fields:
  base_strength:
    of: [project, column, post]
    unit: kN·m
    symbol: M_ub
    range: [0.1, 100000]
    label: 増分解析に用いる柱脚の終局曲げ耐力
    help: 柱より弱い柱脚について、両方向のうち小さい方。なければ柱脚は柱より強いものとします。
  end_strengths:
    of: [girder, beam, column]
    type: numbers
    unit: kN·m
    range: [0.1, 100000]
    label: 増分解析に用いる材端の終局曲げ耐力
    help: 部材より弱い接合部について、始端、終端の順に二つ。一つなら両端に使います。
  buckling_reserve(direction):
    of: [storey]
    symbol: r_b{direction}
    from_model: true
    label: 筋かいが座屈耐力を保つ場合の層せん断力の増加率（{direction}）
  collapse_local(direction):
    of: [storey]
    type: flag
    from_model: true
    label: 増分解析が局部崩壊で止まった（{direction}）
  collapse_uncertain:
    of: [storey]
    type: flag
    from_model: true
    label: 増分解析に耐力の分からない部分がある

quantities:
  largest_push_drift:
    label: 増分解析を打ち切る層間変形角
    cite: frame-reading
    note: 崩壊形に達しないままこの変形に至れば、そのときの層せん断力を用いる。
    value: 1 / 5

  local_mechanism_share:
    label: 局部崩壊とみなす、最も動く節点に対する同じ床の平均変位の比
    cite: frame-reading
    note: 床が一端を中心にねじれる崩壊形では、約 0.5 となる。
    value: 0.25

  push_slenderness:
    label: 増分解析に用いる細長比
    symbol: λ_p
    first:
      - when: kind == "brace" and known(slenderness)
        value: slenderness
      - value: length / sqrt(Imin / A)
        assume:
          増分解析の圧縮耐力は、柱と、座屈長さの与えられていない筋かいについては、
          部材長を座屈長さとして求めた。

  push_buckling:
    label: 増分解析に用いる圧縮耐力の、降伏軸力に対する比
    symbol: n_c
    first:
      - when: kind == "brace" and brace_push_slenderness <= 0.15
        value: 1
        cite: plastic-design-braces
      - when: kind == "brace"
        value: 1 / min(11 * brace_push_slenderness - 0.65, 6 * brace_push_slenderness + 0.85)
        assume: 増分解析では、圧縮側の筋かいの耐力を座屈後安定耐力とした（式は原典と照合していない）。
        cite: plastic-design-braces
      - value: first_buckling

  first_buckling:
    label: 座屈の材料強度の、基準強度に対する比
    symbol: n_cr
    cite: {source: notice-1024, at: 第2第三号, confirmed: unverified}
    first:
      - when: push_slenderness <= critical_slenderness
        value: 1 - 2 / 5 * (push_slenderness / critical_slenderness) ** 2
      - value: 3 / 5 / (push_slenderness / critical_slenderness) ** 2

  brace_push_slenderness:
    label: 基準化細長比
    symbol: λ_b
    cite: plastic-design-braces
    value: push_slenderness / pi * sqrt(F / E)

  least_push_buckling: {label: 最も弱い断面での圧縮耐力の比, value: smallest_part(push_buckling)}
  least_first_buckling: {label: 最も弱い断面での座屈の材料強度の比, value: smallest_part(first_buckling)}

  push_may_be_low(direction):
    label: 増分解析の保有水平耐力が過小であり得る（{direction}）
    value:
      not known(ultimate_shear(direction))
      and (known(collapse_local(direction)) and collapse_local(direction)
        or known(buckling_reserve(direction))
        and capacity(direction) * (1 + buckling_reserve(direction)) >= required_capacity(direction))

  no_certain_shortfall:
    label: 保有水平耐力が確かに不足する方向はない
    value:
      all(route_along(direction) != "3" or capacity(direction) >= required_capacity(direction)
        or push_may_be_low(direction) for each direction)

doubts:
  collapse_strength_unknown(direction):
    about: collapse_shear(direction)
    clauses: storey.ultimate_capacity
    when: known(collapse_uncertain) and collapse_uncertain and not known(ultimate_shear(direction))
    because:
      増分解析の保有水平耐力では満たしますが、柱脚や接合部の耐力が分からないか、
      長期荷重だけで降伏する部材があります。再計算の注意事項を確かめてください。
    ask: false

  collapse_strength_understated(direction):
    about: collapse_shear(direction)
    clauses: storey.ultimate_capacity
    opens: fail
    when: no_certain_shortfall
    because:
      増分解析の保有水平耐力では満たしませんが、局部崩壊か、原典と照合していない筋かいの座屈後安定耐力によります。
      計算書の保有水平耐力で確かめてください。
    ask: false

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  capacity_x: capacity/ultimate_capacity  # 保有水平耐力（X方向） Q_ux
  capacity_y: capacity/ultimate_capacity  # 保有水平耐力（Y方向） Q_uy
  critical_slenderness: stress/allowable  # 限界細長比 Λ
  E: materials/grades  # 鋼材のヤング係数
  F: materials/grades  # 基準強度
  Imin: materials/sections  # 最小の断面二次モーメント I_min
  length: members/fields  # 部材長 L （入力）
  required_capacity_x: capacity/ultimate_capacity  # 必要保有水平耐力（X方向） Q_unx
  required_capacity_y: capacity/ultimate_capacity  # 必要保有水平耐力（Y方向） Q_uny
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  slenderness: columns/buckling_length  # 有効細長比 λ
  ultimate_shear_x: capacity/ultimate_capacity  # 保有水平耐力（X方向） Q_ux （入力）
  ultimate_shear_y: capacity/ultimate_capacity  # 保有水平耐力（Y方向） Q_uy （入力）
