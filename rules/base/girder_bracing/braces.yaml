clauses:
  girder.brace.strength:
    title: 横補剛材の強度
    summary: 横補剛材は、梁の圧縮側合力の 2 % の横力に耐える。
    cite: commentary 付録1-2.4(4) iii)①
    applies: {kind: girder, girder_role: hinging}
    provisos:
      - when: needs_no_brace
        verdict: not_applicable
        because: この大梁は横補剛を必要としません。
      - when: has_no_brace
        verdict: not_applicable
        because: 横補剛材がありません。横補剛の間隔の条項で判定します。
    require: F_req <= lateral_brace_strength
    let:
      required: {label: 必要な耐力, symbol: F_req, unit: kN, value: brace_force_share * flange_force}
    notes:
      - erratum:
          合成スラブQ&A は σy·A/2 を横補剛材の集中力と記すが、これは圧縮側の合力であり、
          横補剛材が受けるのはその 2 % である。
    values: {compression_resultant: flange_force, required: required}
    roles: brace_strength

  girder.brace.stiffness:
    title: 横補剛材の剛性
    summary: 横補剛材は、圧縮側合力の5倍を補剛区間の長さで除した値以上の剛性をもつ。
    cite: commentary 付録1-2.4(4) iii)①
    applies: {kind: girder, girder_role: hinging}
    provisos:
      - when: needs_no_brace
        verdict: not_applicable
        because: この大梁は横補剛を必要としません。
      - when: has_no_brace
        verdict: not_applicable
        because: 横補剛材がありません。横補剛の間隔の条項で判定します。
      - when: n_p == 0
        verdict: missing
        needs: braces
        because: 横補剛が必要ですが、モデルには取り付く小梁がありません。
    require: k_req <= lateral_brace_stiffness
    let:
      required: {label: 必要な剛性, symbol: k_req, unit: kN/mm, value: 5 * flange_force / ℓ_b}
      braced_length:
        label: 最も厳しい横補剛材の補剛区間長さ
        symbol: ℓ_b
        unit: mm
        value: min_over(brace_points, max(gap_before, gap_after))
    notes:
      - interpretation:
          補剛区間の長さは、その横補剛材の両側の区間のうち長い方とし、最も厳しい横補剛材で判定する。
    values: {required: required}
    roles: brace_stiffness

  girder.brace.restraint:
    title: 横補剛材による圧縮フランジの拘束
    summary: 地震時には上下どちらのフランジも圧縮になるため、横補剛材は両方の横移動を拘束する。
    cite: commentary 付録1-2.4(4) iii)②
    applies: {kind: girder, girder_role: hinging}
    provisos:
      - when: needs_no_brace
        verdict: not_applicable
        because: この大梁は横補剛を必要としません。
      - when: has_no_brace
        verdict: not_applicable
        because: 横補剛材がありません。横補剛の間隔の条項で判定します。
    require: lateral_brace_holds == "both_flanges"

quantities:
  flange_force:
    label: 圧縮側の合力
    symbol: C
    unit: kN
    cite: deck-slab-qa 構造A-07 解説
    value: F_upper * A / 2

  brace_force_share: {label: 横補剛材に作用する力の割合, cite: commentary 付録1-2.4(4) iii)①, value: 0.02}

  has_no_brace:
    label: 横補剛材がない
    value:
      known(braces_provided) and braces_provided == 0
      and (known(braces) or known(brace_count) or framing_is_all_bracing)

  needs_no_brace:
    label: 横補剛を必要としない
    first:
      - when: braces_required == 0
        value: true
      - when:
          known(braces_provided) and braces_provided == 0 and verdict("girder.bracing.end_region") == "pass"
        value: true
      - value: false

rows:
  brace_points: {label: 横補剛の位置, points: brace_positions, over: length}

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  brace_count: members/fields  # 横補剛数 （入力）
  brace_positions: girder_bracing/common  # 横補剛の位置 x_br
  braces: members/fields  # 横補剛位置 （入力）
  braces_provided: girder_bracing/common  # 横補剛の箇所数 n_p
  braces_required: girder_bracing/spacing  # 均等配置で必要な横補剛の箇所数 n
  F_upper: materials/grades  # 基準強度 F
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  framing_is_all_bracing: members/fields  # モデルの小梁以外に横補剛はない （入力）
  gap_after: tekihan  # 先の区間の長さ （行ごとの値）
  gap_before: tekihan  # 手前の区間の長さ （行ごとの値）
  girder.bracing.end_region: girder_bracing/spacing_end_region  # 横補剛（主として端部に設ける方法）
  girder_counted_as_FD: ranks/design_rank  # （不適合→要判断）保有耐力横補剛を満たしませんが、設計でこの大梁を FD としています
  girder_role: girder_bracing/common  # 保有耐力横補剛の対象
  lateral_brace_holds: members/fields  # 横補剛材が拘束するフランジ （入力）
  lateral_brace_stiffness: members/fields  # 横補剛材の剛性 k_br （入力）
  lateral_brace_strength: members/fields  # 横補剛材の耐力 F_br （入力）
  length: members/fields  # 部材長 L （入力）
