clauses:
  storey.structural_factor:
    title: 計算書の構造特性係数 Ds
    summary:
      Ds は、柱及びはりと筋かいの部材群としての種別と、筋かいの分担率 βu による表の値以上とする。
      保有耐力接合でない露出柱脚の階では割り増す。
    cite:
      - bsl-order 第82条の3第二号
      - notice-1792 第3 Ds の表
      - commentary-bases
    applies: {kind: storey, basement: false, penthouse: false}
    provisos:
      - when: not any(known(design_Ds(direction)) for each direction) or not uses_route_3
        verdict: not_applicable
        because: 照合する計算書の Ds の入力がありません。
      - when: concrete_storey
        verdict: review
        because:
          鉄骨造でない階の Ds は検定していません。部材種別と Ds を計算書で確かめてください。
        ask: false
    checks:
      - for_each: direction
        label: "{direction}"
        cases:
          - when: known(design_Ds(direction)) and route_along(direction) == "3"
            require: design_Ds(direction) >= steel_Ds(direction)
          - verdict: not_applicable
            because: 照合する計算書の Ds の入力がありません。
    doubts:
      - opens: fail
        when: true
        because:
          計算書の Ds が、種別と柱脚から求めた値を下回ります。その根拠を確かめてください。
        ask:
          計算書の Ds が、部材群の種別と柱脚から求めた値を下回っています。根拠をお示しいただくか、
          図書を補正してください。
    notes:
      - unverified: Ds の表は、第三者の資料一つでのみ確認した。
    values: {stated(direction): design_Ds(direction), Ds(direction): steel_Ds(direction)}

fields:
  ultimate_brace_share(direction):
    of: [storey]
    symbol: β_u{direction}
    range: [0, 1]
    label: 保有水平耐力に対する筋かいの分担率（{direction}）
  collapse_brace_share(direction):
    of: [storey]
    symbol: β_m{direction}
    from_model: true
    label: 増分解析による崩壊時の筋かいの分担率（{direction}）
  design_Ds(direction):
    of: [storey]
    symbol: D_sd{direction}
    range: [0.05, 1]
    label: 計算書の Ds（{direction}）

tables:
  structural_factors:
    label: 鉄骨造の階の Ds
    cite: notice-1792 第3 Ds の表
    columns:
      A: {symbol: D_sA, label: 柱及びはりの部材群が A}
      B: {symbol: D_sB, label: 柱及びはりの部材群が B}
      C: {symbol: D_sC, label: 柱及びはりの部材群が C}
      D: {symbol: D_sD, label: 柱及びはりの部材群が D}
    rows:
      A: [0.25, 0.30, 0.35, 0.40]
      B_low: [0.25, 0.30, 0.35, 0.40]
      B_middle: [0.30, 0.30, 0.35, 0.45]
      B_high: [0.35, 0.35, 0.40, 0.50]
      C_low: [0.30, 0.30, 0.35, 0.40]
      C_middle: [0.35, 0.35, 0.40, 0.45]
      C_high: [0.40, 0.40, 0.45, 0.50]

quantities:
  Ds(direction):
    label: 構造特性係数（{direction}）
    symbol: D_s{direction}
    cite:
      - bsl-order 第82条の3第二号
      - notice-1792 第3
    first:
      - when: concrete_storey
        value: max(design_Ds(direction), least_Ds)
        assume: 鉄骨造でない階の Ds は、計算書の値を用いた。
      - when: known(design_Ds(direction)) and known(steel_Ds(direction))
        value: max(design_Ds(direction), steel_Ds(direction))
      - when: known(design_Ds(direction))
        value: max(design_Ds(direction), least_Ds)
      - value: steel_Ds(direction)

  least_Ds:
    label: 表で最小の Ds
    symbol: D_s,min
    value: structural_factors["A"].A

  steel_Ds(direction):
    label: 柱脚を考慮した Ds（{direction}）
    symbol: D_s
    cite: commentary-bases
    first:
      - when: known(bases_full_strength) and bases_full_strength or not stands_on_bases
        value: tabled_Ds(direction)
      - when: known(bases_full_strength) or some_base_weak
        value: Ds_over_weak_bases(direction)
      - when: bases_cast_in
        value: tabled_Ds(direction)
      - when: listed_bases_sound
        value: tabled_Ds(direction)
        assume: 入力された柱脚がすべて保有耐力接合であるため、Ds を割り増していない。
      - value: Ds_over_weak_bases(direction)
        assume:
          柱脚が不明な最下階は、保有耐力接合でない露出柱脚とした。
        if_not_met: missing
        needs: bases_full_strength

  tabled_Ds(direction):
    label: 表の Ds（{direction}）
    symbol: D_s0
    cases:
      - when: counted_frame_group(direction) == "A"
        value: structural_factors[Ds_row(direction)].A
      - when: counted_frame_group(direction) == "B"
        value: structural_factors[Ds_row(direction)].B
      - when: counted_frame_group(direction) == "C"
        value: structural_factors[Ds_row(direction)].C
      - when: counted_frame_group(direction) == "D"
        value: structural_factors[Ds_row(direction)].D

  Ds_over_weak_bases(direction):
    label: 保有耐力接合でない露出柱脚の階の Ds（{direction}）
    symbol: D_s1
    cite: commentary-bases
    first:
      - when: known(anchors_all_ductile) and anchors_all_ductile
        value: min(tabled_Ds(direction) + 0.05, structural_factors[Ds_row(direction)].D)
      - when: known(anchors_all_ductile)
        value: structural_factors[Ds_row(direction)].D
      - value: structural_factors[Ds_row(direction)].D
        assume:
          アンカーボルトの伸び能力が不明な階は、部材群の種別を D とした。
        if_not_met: missing
        needs: ductile_anchors

  Ds_row(direction):
    label: Ds の表の行（{direction}）
    names:
      A: 筋かいが A、または βu = 0
      B_low: 筋かいが B、βu ≦ 0.3
      B_middle: 筋かいが B、0.3 < βu ≦ 0.7
      B_high: 筋かいが B、βu > 0.7
      C_low: 筋かいが C、βu ≦ 0.3
      C_middle: 筋かいが C、0.3 < βu ≦ 0.5
      C_high: 筋かいが C、βu > 0.5
    first:
      - when: not known(beta_u(direction)) and not known(counted_brace_group(direction))
        word: C_high
        assume:
          筋かいが不明な階は、Ds が最も大きい行とした。
        if_not_met: missing
        needs: ultimate_brace_share(direction)
      - when: beta_u(direction) == 0 or counted_brace_group(direction) == "A"
        word: A
      - when: counted_brace_group(direction) == "B" and beta_u(direction) <= 0.3
        word: B_low
      - when: counted_brace_group(direction) == "B" and beta_u(direction) <= 0.7
        word: B_middle
      - when: counted_brace_group(direction) == "B"
        word: B_high
      - when: beta_u(direction) <= 0.3
        word: C_low
      - when: beta_u(direction) <= 0.5
        word: C_middle
      - word: C_high

  beta_u(direction):
    label: 筋かいの分担率（{direction}）
    symbol: β_u{direction}
    first:
      - {when: known(ultimate_brace_share(direction)), value: ultimate_brace_share(direction)}
      - {when: known(collapse_brace_share(direction)), value: collapse_brace_share(direction)}
      - {when: known(brace_group(direction)), needs: ultimate_brace_share(direction)}
      - {when: known(storey_braces(direction)) and count(storey_braces(direction)) == 0, value: 0}
      - {when: known(brace_share(direction)) and brace_share(direction) == 0, value: 0}
      - {when: known(seismic_braces) and not seismic_braces and not braces_evident, value: 0}
      - needs: ultimate_brace_share(direction)

  counted_frame_group(direction):
    label: 柱及びはりの部材群としての種別（{direction}）
    first:
      - {when: known(frame_group(direction)), value: frame_group(direction)}
      - value: found_frame_group(direction)

  counted_brace_group(direction):
    label: 筋かいの部材群としての種別（{direction}）
    first:
      - {when: known(brace_group(direction)), value: brace_group(direction)}
      - value: found_brace_group(direction)

doubts:
  Ds_not_recomputed(direction):
    about: Ds(direction)
    clauses: [storey.ultimate_capacity]
    when: route_along(direction) == "3" and not concrete_storey and not known(steel_Ds(direction))
    needs: [frame_group(direction), ultimate_brace_share(direction)]
    because: 計算書の Ds では満たします。Ds を確かめるには、部材群としての種別と筋かいの分担率が必要です。

uses:  # ほかのファイルにある名前と、その場所
  anchors_all_ductile: capacity/bases  # アンカーボルトがすべて伸び能力をもつ
  basement: storeys/fields  # 地階 （入力）
  bases_cast_in: capacity/bases  # モデルの柱脚がすべて根巻きまたは埋込み形式
  bases_full_strength: capacity/bases  # 柱脚による Ds の割増しは不要 （入力）
  bases_not_as_stated: capacity/bases  # （適合→要判断）柱脚による Ds の割増しは不要とされていますが、保有耐力接合でない露出柱脚の入力があります
  brace_group_x: capacity/groups  # 筋かいの部材群としての種別（X方向） （入力）
  brace_group_y: capacity/groups  # 筋かいの部材群としての種別（Y方向） （入力）
  brace_share_x: storeys/braced  # 筋かいの水平力分担率（X方向） β_x （入力）
  brace_share_y: storeys/braced  # 筋かいの水平力分担率（Y方向） β_y （入力）
  braces_evident: storeys/braced  # ブレースの入力がある
  concrete_storey: storeys/order  # 鉄骨造でない階 （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  found_brace_group_x: capacity/found_groups  # 部材から求めた筋かいの部材群としての種別（X方向）
  found_brace_group_y: capacity/found_groups  # 部材から求めた筋かいの部材群としての種別（Y方向）
  found_frame_group_x: capacity/found_groups  # 部材から求めた柱及びはりの部材群としての種別（X方向）
  found_frame_group_y: capacity/found_groups  # 部材から求めた柱及びはりの部材群としての種別（Y方向）
  frame_group_x: capacity/groups  # 柱及びはりの部材群としての種別（X方向） （入力）
  frame_group_y: capacity/groups  # 柱及びはりの部材群としての種別（Y方向） （入力）
  listed_bases_sound: capacity/bases  # 入力された柱脚がすべて保有耐力接合
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  seismic_braces: routes/fields  # 水平力を負担する筋かいがある （入力）
  some_base_weak: capacity/bases  # 保有耐力接合でない柱脚がある
  stands_on_bases: capacity/bases  # 柱脚のある階
  storey_braces_x: capacity/groups  # この階の筋かい（X方向） （入力）
  storey_braces_y: capacity/groups  # この階の筋かい（Y方向） （入力）
  uses_route_3: routes/directions  # ルート3の方向がある
