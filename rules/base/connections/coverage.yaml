# 入力にない接合部は検定できないため、その範囲を一つの項目で確かめる。
clauses:
  building.connections:
    title: 接合部の検定範囲
    summary:
      ボルト、ブレース端部、梁端仕口、柱梁耐力比の規定は、入力された接合部についてだけ検定する。
      入力がそのすべてかを確かめる。
    cite:
      - bsl-order 第68条、第92条の2
      - notice-1791 第2第二号、第三号イ、第七号
      - notice-593 第一号イ(4)、ロ(6)
    applies: {kind: building}
    provisos:
      - when: not known(connections_listed) and not any_listed
        verdict: missing
        needs: connections_listed
        because:
          ボルト接合、ブレース端部、梁端仕口の入力がなく、これらは検定していません。入力するか、
          該当がないことを指定するか、理由を付けて除外してください。
      - when: not known(connections_listed)
        verdict: missing
        needs: connections_listed
        because: 入力された接合部だけを検定しました。それがすべてかどうかを指定してください。
      - when: connections_listed == "some"
        verdict: review
        because: 接合部は一部だけが入力されています。残りは検定していません。
        ask: false
      - when: connections_listed == "none" and any_listed
        verdict: review
        because: 該当する接合部はないと指定されていますが、接合部の入力があります。
        ask: false
      - when: brace_ends == 0 and (braces_evident or known(seismic_braces) and seismic_braces)
        verdict: review
        because: ブレースがありますが、ブレース端部の入力がありません。
        ask: false
      - when:
          girder_ends == 0 and any_over(connected_girders, not cantilever and end_fixity != "both_pinned")
          and route != "1-1"
        verdict: review
        because: 剛接合の大梁がありますが、梁端仕口の入力がありません。
        ask: false
      - when: joints == 0 and any_over(box_candidates, forming != "not_cold") and route == "2"
        verdict: review
        because: 冷間成形角形鋼管の柱がありますが、柱梁接合部の入力がありません。
        ask: false
    cases:
      - when: any_listed
        verdict: pass
        because: 入力された接合部がすべてであると指定されています。
      - when: not any_listed
        verdict: not_applicable
        because: ボルト接合、ブレース端部、梁端仕口はないと指定されています。
    let:
      bolt_groups: {label: 入力されたボルト接合, symbol: n_b, value: count_over(listed_bolt_groups)}
      brace_ends: {label: 入力されたブレース端部, symbol: n_v, value: count_over(listed_brace_ends)}
      girder_ends: {label: 入力された梁端仕口, symbol: n_g, value: count_over(listed_girder_ends)}
      joints: {label: 入力された柱梁接合部, symbol: n_j, value: count_over(listed_joints)}
      any_listed: {label: 接合部の入力がある, value: bolt_groups + brace_ends + girder_ends > 0}
    values: {bolt_groups: bolt_groups, brace_ends: brace_ends, girder_ends: girder_ends, joints: joints}

fields:
  connections_listed:
    of: [project]
    type: choice
    label: 接合部の入力範囲
    help:
      ボルト接合、ブレース端部、梁端仕口を種類ごとに、
      ルート2の柱梁接合部を節点ごとに入力し、その範囲を指定します。
    choices: {all: すべて, some: 一部, none: 該当する接合部なし}

rows:
  listed_bolt_groups: {label: ボルト接合, kind: bolt_group}
  listed_brace_ends: {label: ブレース端部, kind: brace_end}
  listed_girder_ends: {label: 梁端仕口, kind: girder_end}
  listed_joints: {label: 柱梁接合部, kind: joint}
  connected_braces: {label: ブレース, kind: brace}
  connected_girders: {label: 大梁, kind: girder}

uses:  # ほかのファイルにある名前と、その場所
  box_candidates[]: joints/cold_formed  # 柱
  braces_evident: storeys/braced  # ブレースの入力がある
  cantilever: members/fields  # 片持ち （入力）
  end_fixity: girder_bracing/common  # 材端の条件
  forming: joints/cold_formed  # 冷間成形角形鋼管の種別
  route: project  # 耐震計算ルート （入力）
  seismic_braces: routes/fields  # 水平力を負担する筋かいがある （入力）
