clauses:
  storey.member_groups:
    title: 部材群としての種別
    summary:
      柱及びはりと筋かいのそれぞれについて、種別 A の部材の耐力が 50 % 以上で種別 C が 20 % 以下なら A、
      種別 C が 50 % 未満なら B、その他は C とする。柱の種別は、接着する大梁、横補剛、接合部を考慮して定める。
    cite: notice-1792 第3 柱及びはりの種別、部材群としての種別
    applies: {kind: storey, basement: false, penthouse: false, concrete_storey: false}
    provisos:
      - when: not uses_route_3
        verdict: not_applicable
        because: ルート3ではありません。
    checks:
      - for_each: direction
        label: 柱及びはり（{direction}）
        cases:
          - when: frame_source(direction) == "model" and known(frame_group(direction))
            require: frame_ranks_better(direction) <= 0
          - when: frame_source(direction) == "model" and not known(frame_group(direction))
            verdict: pass
            because: 部材から求めた種別を用います。
          - when: frame_source(direction) == "list" and columns_belie_group(direction)
            verdict: review
            because:
              この階の柱の幅厚比による種別が、計算書の部材群の種別に合いません。
              塑性ヒンジのできない柱として除いているのかを確かめてください。
            ask: 柱の幅厚比による種別が、計算書の部材群の種別に合いません。種別の判定の根拠をご説明ください。
          - verdict: not_applicable
            because: 種別の算定には、モデルと床荷重が必要です。
      - for_each: direction
        label: 筋かい（{direction}）
        cases:
          - when: braces_to_rank(direction) and known(brace_group(direction))
            require: brace_ranks_better(direction) <= 0
          - verdict: not_applicable
            because: 種別の算定には、モデルと床荷重が必要です。
      - for_each: direction
        label: βu（{direction}）
        cases:
          - when:
              braces_to_rank(direction) and known(ultimate_brace_share(direction))
              and known(collapse_brace_share(direction))
            require: collapse_brace_share(direction) - ultimate_brace_share(direction) - 0.1 <= 0
          - verdict: not_applicable
            because: 種別の算定には、モデルと床荷重が必要です。
    doubts:
      - opens: fail
        when: true
        because:
          計算書の種別または βu が、部材と増分解析から求めたものより有利です。
          崩壊形と部材種別の判定を確かめてください。
        ask:
          計算書の部材群の種別または βu が、当方で求めたものより有利です。
          崩壊形と部材種別の判定の根拠をご説明ください。
    notes:
      - unverified: 割合の境界値は、第三者の資料一つでのみ確認した。
      - interpretation: βu は、増分解析の値との差を 0.1 まで認める。
    values:
      {frame(direction): found_frame_group(direction), stated_frame(direction): frame_group(direction),
       braces(direction): found_brace_group(direction), stated_braces(direction): brace_group(direction)}

quantities:
  frame_ranks_better(direction):
    label: 計算書の柱及びはりの種別が有利な段数（{direction}）
    symbol: Δg_F{direction}
    value: group_order[found_frame_group(direction)].place - group_order[frame_group(direction)].place

  brace_ranks_better(direction):
    label: 計算書の筋かいの種別が有利な段数（{direction}）
    symbol: Δg_B{direction}
    value: group_order[found_brace_group(direction)].place - group_order[brace_group(direction)].place

  frame_source(direction):
    label: 柱の入力の範囲（{direction}）
    names:
      model: モデルのすべての柱
      list: 一覧にある柱
      none: 柱の入力なし
    first:
      - {when: route_along(direction) != "3", word: none}
      - {when: known(storey_columns), word: model}
      - {when: known(named_columns) and known(frame_group(direction)), word: list}
      - word: none

  columns_belie_group(direction):
    label: 柱の種別が部材群の種別に合わない（{direction}）
    value:
      frame_group(direction) != "D" and max_over(columns_named, plate_place) == rank_order["FD"].place
      or min_over(columns_named, plate_place) > group_order[frame_group(direction)].place

  plate_place:
    label: 幅厚比による種別の順位
    symbol: r_p
    first:
      - {when: known(member_rank), value: "rank_order[member_rank].place"}
      - value: rank_order["FA"].place

  braces_to_rank(direction):
    label: モデルに筋かいがある（{direction}）
    value:
      route_along(direction) == "3" and known(storey_braces(direction))
      and count(storey_braces(direction)) > 0

tables:
  group_order:
    label: 部材群としての種別の順位
    cite: notice-1792 第3 部材群としての種別
    columns:
      place: {symbol: g, label: 順位（A を 1 とする）}
    rows:
      A: [1]
      B: [2]
      C: [3]
      D: [4]

rows:
  columns_of_storey: {label: 柱, members: storey_columns}
  columns_named: {label: 柱, members: named_columns}
  braces_of_storey(direction): {label: 筋かい, members: "storey_braces_{direction}"}

fields:
  frame_group(direction):
    of: [storey]
    type: choice
    label: 柱及びはりの部材群としての種別（{direction}）
    choices: {A: A, B: B, C: C, D: D}
  brace_group(direction):
    of: [storey]
    type: choice
    label: 筋かいの部材群としての種別（{direction}）
    choices: {A: A, B: B, C: C}
  storey_columns: {of: [storey], type: ids, from_model: true, label: この階の柱}
  named_columns:
    of: [storey]
    type: ids
    from_model: true
    label: この階を名指しする柱
  storey_braces(direction):
    of: [storey]
    type: ids
    from_model: true
    label: この階の筋かい（{direction}）
  mechanism_shear(direction):
    of: [column, brace]
    unit: kN
    symbol: Q_m{direction}
    from_model: true
    label: 崩壊時に負担する水平力（{direction}）

uses:  # ほかのファイルにある名前と、その場所
  basement: storeys/fields  # 地階 （入力）
  collapse_brace_share_x: capacity/structural_factor  # 増分解析による崩壊時の筋かいの分担率（X方向） β_mx （入力）
  collapse_brace_share_y: capacity/structural_factor  # 増分解析による崩壊時の筋かいの分担率（Y方向） β_my （入力）
  concrete_storey: storeys/order  # 鉄骨造でない階 （入力）
  found_brace_group_x: capacity/found_groups  # 部材から求めた筋かいの部材群としての種別（X方向）
  found_brace_group_y: capacity/found_groups  # 部材から求めた筋かいの部材群としての種別（Y方向）
  found_frame_group_x: capacity/found_groups  # 部材から求めた柱及びはりの部材群としての種別（X方向）
  found_frame_group_y: capacity/found_groups  # 部材から求めた柱及びはりの部材群としての種別（Y方向）
  member_rank: ranks/plates  # 幅厚比による部材種別
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  rank_order[]: capacity/member_ranks  # 部材種別の順位
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  ultimate_brace_share_x: capacity/structural_factor  # 保有水平耐力に対する筋かいの分担率（X方向） β_ux （入力）
  ultimate_brace_share_y: capacity/structural_factor  # 保有水平耐力に対する筋かいの分担率（Y方向） β_uy （入力）
  uses_route_3: routes/directions  # ルート3の方向がある
