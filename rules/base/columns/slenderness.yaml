clauses:
  column.slenderness.limit:
    title: 柱の有効細長比の上限
    summary: 座屈を防ぐため、柱と間柱の有効細長比を 200 以下とする。
    cite:
      - bsl-order 第65条
      - beam-columns 7.3.1 式(7.7)
    applies: {kind: [column, post]}
    checks:
      - require: λ <= limit
      # One axis can fail while the other's buckling length is unknown.
      - require: lk(axis) / i(axis) <= limit for each axis
    let:
      limit: {label: 有効細長比の上限, value: 200}
    values: {lambda: slenderness, lkx: lkx, lky: lky}
    roles: slenderness

  brace.slenderness.limit:
    title: ブレースの有効細長比の上限
    summary: 座屈を防ぐため、圧縮力を負担するブレースの有効細長比を 250 以下とする。
    cite: bsl-order 第65条
    applies: {kind: brace, tension_only: false}
    checks:
      - require: λ <= limit
      - require: lk(axis) / i(axis) <= limit for each axis
    let:
      limit: {label: 有効細長比の上限, value: 250}
    values: {lambda: slenderness, lkx: lkx, lky: lky}
    roles: slenderness

  beam.slenderness.limit:
    title: 圧縮力を受ける梁の有効細長比の上限
    summary: 座屈を防ぐため、軸圧縮力を受ける大梁と小梁の有効細長比を 250 以下とする。
    cite: bsl-order 第65条
    applies: {kind: [girder, beam]}
    provisos:
      - when: not known(forces) and not known(λ)
        verdict: not_applicable
        because: 軸圧縮力は与えられていません。応力を与えると、圧縮材かどうかを判定します。
      - when: known(forces) and not any_over(load_cases, N > 0)
        verdict: not_applicable
        because: どの荷重ケースでも軸圧縮力を受けません。
    checks:
      - require: λ <= limit
      - require: lk(axis) / i(axis) <= limit for each axis
    doubts:
      - opens: fail
        when: not known(forces)
        needs: forces
        because: 軸圧縮力を受けるなら満たしませんが、応力の入力がありません。
    let:
      limit: {label: 有効細長比の上限, value: 250}
    values: {lambda: slenderness, lkx: lkx, lky: lky}

doubts:
  brace_action_unstated:
    about: tension_only
    clauses: brace.slenderness.limit
    when: known(brace_action_unstated)
    opens: fail
    needs: tension_only
    because: 圧縮力を負担するなら満たしませんが、モデルには引張専用かどうかの記載がありません。

uses:  # ほかのファイルにある名前と、その場所
  brace_action_unstated: members/fields  # 引張専用かどうかモデルに記載がない （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  forces: members/forces  # 部材応力 （入力）
  ix: materials/sections  # 断面二次半径（強軸） i_x
  iy: materials/sections  # 断面二次半径（弱軸） i_y
  lkx: columns/buckling_length  # 座屈長さ（強軸） ℓ_kx
  lky: columns/buckling_length  # 座屈長さ（弱軸） ℓ_ky
  load_cases[]: stress/load_cases  # 荷重ケース
  N: members/forces  # 軸力 （行ごとの値）
  slenderness: columns/buckling_length  # 有効細長比 λ
  tension_only: members/fields  # 引張ブレース （入力）
