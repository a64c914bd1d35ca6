# 保有耐力横補剛が必要な大梁の区分と、横補剛の位置。
classes:
  bracing_needed:
    label: 保有耐力横補剛の要否
    cite: commentary 付録1-2.4(4)
    rules:
      - {when: {route: [1-2, "2", "3"]}, value: needed, cite: {source: commentary, confirmed: secondary}}
      - {when: {route: 1-3}, value: needed, cite: {source: commentary, confirmed: unverified}}
    otherwise: not_needed
    names: {needed: 必要なルート, not_needed: 不要なルート}

  end_fixity:
    label: 材端の条件
    rules:
      - {when: {pinned_ends: start+end}, value: both_pinned}
    otherwise: moment_resisting
    names: {both_pinned: 両端ピン, moment_resisting: 少なくとも一端が剛}

  girder_role:
    label: 保有耐力横補剛の対象
    cite: commentary 付録1-2.4(4) i)
    rules:
      - {when: {bracing_needed: not_needed}, value: exempt_route}
      - {when: {cantilever: true}, value: cantilever}
      - {when: {end_fixity: both_pinned}, value: pinned}
      - {when: {profile: closed}, value: closed}
    otherwise: hinging
    names:
      exempt_route: 不要なルート
      cantilever: 片持ち梁
      pinned: 両端ピンの梁
      closed: 閉鎖形断面の梁
      hinging: 端部が塑性化し得る開断面の梁

quantities:
  brace_positions:
    label: 横補剛の位置
    symbol: x_br
    unit: mm
    first:
      - when: known(braces)
        value: braces
      - when: known(brace_count)
        value: evenly(length, brace_count)
      - when: known(framing_points) and framing_is_all_bracing
        value: framing_points
        assume: 指定により、モデルで取り付く小梁を横補剛のすべてとした。
      - when: known(framing_points)
        value: framing_points
        assume:
          モデルで取り付く小梁を横補剛とみなした。ST-Bridge には横補剛の記録がないため、
          図面で確かめる必要がある。
        if_not_met: review
        ask: false
        needs: braces
      - needs: braces

  braces_provided: {label: 横補剛の箇所数, symbol: n_p, value: count(x_br)}

  bracing_class:
    label: 横補剛の式の区分
    names: {400: 400 N 級, 490: 490 N 級}
    first:
      - when: profile != "H"
        review: 横補剛の式はH形断面の梁を対象としています。
      - when: known(web_grade) and steel[web_grade].to_40 > steel[grade].to_40
        review: ウェブの強度がフランジより高い梁の横補剛には定めがありません。
      - when: strength_class in ["400", "490"]
        value: strength_class
      - review: 横補剛の式は 400 N 級と 490 N 級の炭素鋼だけに定められています。

uses:  # ほかのファイルにある名前と、その場所
  brace_count: members/fields  # 横補剛数 （入力）
  braces: members/fields  # 横補剛位置 （入力）
  framing_is_all_bracing: members/fields  # モデルの小梁以外に横補剛はない （入力）
  framing_points: members/fields  # 小梁の取付き位置 （入力）
  grade: members/fields  # 鋼種 （入力）
  length: members/fields  # 部材長 L （入力）
  profile: materials/sections  # 断面の種類
  steel[]: materials/grades  # 鋼材の基準強度
  strength_class: materials/strength_classes  # 鋼材の強度区分
  web_grade: members/fields  # ウェブの鋼種 （入力）
