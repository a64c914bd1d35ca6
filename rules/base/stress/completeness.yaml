clauses:
  building.load_cases:
    title: 荷重ケースの網羅
    summary:
      各部材の応力は、常時のほか、積雪時・暴風時・地震時（各方向の正負）について計算する。
      省く荷重には、決定しない理由が要る。
    cite: bsl-order 第82条第二号・第83条第1項
    applies: {kind: building}
    provisos:
      - {when: not forces_are_given, verdict: not_applicable, because: 応力の入力がありません。}
    checks:
      - for_each: loaded_kind
        label: "{loaded_kind}の常時"
        rows: loaded_{loaded_kind}
        cases:
          - when: lacks_ordinary_case
            verdict: review
            because: 長期の荷重ケースがない部材があります。
            ask: false
          - verdict: pass
            because: 荷重ケースがそろっているか、省く理由が示されています。
      - for_each: loaded_kind
        label: "{loaded_kind}の地震時"
        rows: loaded_{loaded_kind}
        cases:
          - when: lacks_earthquake and not known(why_no_earthquake)
            verdict: missing
            needs: why_no_earthquake
            because:
              地震時（各方向の正負）の荷重ケースがそろわない部材があります。
              応力を加えるか、省く理由を記してください。
          - verdict: pass
            because: 荷重ケースがそろっているか、省く理由が示されています。
      - for_each: loaded_kind
        label: "{loaded_kind}の暴風時"
        rows: loaded_{loaded_kind}
        cases:
          - when: lacks_wind and not known(why_no_wind)
            verdict: missing
            needs: why_no_wind
            because: 暴風時の荷重ケースがない部材があります。応力を加えるか、省く理由を記してください。
          - verdict: pass
            because: 荷重ケースがそろっているか、省く理由が示されています。
      - for_each: loaded_kind
        label: "{loaded_kind}の積雪時"
        rows: loaded_{loaded_kind}
        cases:
          - when: lacks_snow and not known(why_no_snow)
            verdict: missing
            needs: why_no_snow
            because:
              積雪時（多雪区域では長期と短期）の荷重ケースがない部材があります。
              応力を加えるか、省く理由を記してください。
          - verdict: pass
            because: 荷重ケースがそろっているか、省く理由が示されています。
    notes:
      - interpretation:
          柱には X・Y 両方向の正負、大梁とブレースには正負の地震時を求める。暴風時は、これらと間柱に求める。
          積雪時は柱に求め、梁には、どの部材にもないときに求める。どの梁が屋根を支えるかは確かめない。

fields:
  why_no_earthquake:
    of: [project, members]
    type: text
    label: 地震時の検定を省く理由
    help: 省いた方向・向きが決定しない理由。
  why_no_wind:
    of: [project, members]
    type: text
    label: 暴風時の検定を省く理由
  why_no_snow:
    of: [project, members]
    type: text
    label: 積雪時の検定を省く理由

uses:  # ほかのファイルにある名前と、その場所
  forces_are_given: stress/completeness_cases  # 応力の入力がある
  lacks_earthquake: stress/completeness_cases  # 地震時の荷重ケースが足りない
  lacks_ordinary_case: stress/completeness_cases  # 長期の荷重ケースがない
  lacks_snow: stress/completeness_cases  # 積雪時の荷重ケースがない
  lacks_wind: stress/completeness_cases  # 暴風時の荷重ケースがない
  loaded_beam[]: stress/completeness_cases  # 小梁
  loaded_brace[]: stress/completeness_cases  # ブレース
  loaded_column[]: stress/completeness_cases  # 柱
  loaded_girder[]: stress/completeness_cases  # 大梁
  loaded_post[]: stress/completeness_cases  # 間柱
