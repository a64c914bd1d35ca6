clauses:
  building.stainless_plates:
    title: ステンレス鋼の柱・大梁の幅厚比
    summary:
      ルート2でステンレス鋼を用いる柱と梁は、H形鋼ではフランジとウェブの幅厚比の相関式を、
      鋼管では幅厚比または径厚比の制限を満たすものとする。
    cite: notice-1791 第2第五号
    applies: {kind: building}  # まれな材料なので、部材ごとではなく建物で一つの判定とする
    provisos:
      - when:
          not any_over(box_candidates, known(stainless_class))
          and not any_over(connected_girders, known(stainless_class))
        verdict: not_applicable
        because: ステンレス鋼の柱や大梁の入力がありません。
      - when: not uses_route_2
        verdict: review
        because: ステンレス鋼の幅厚比は、ルート2の規定だけを収録しています。
        ask: false
    checks:
      - label: 柱
        rows: box_candidates  # すべての柱
        cases:
          - when: known(stainless_class)
            require: stainless_plate_ratio <= 1
          - verdict: not_applicable
            because: ステンレス鋼ではありません。
      - label: 大梁
        rows: connected_girders  # すべての大梁
        cases:
          - when: known(stainless_class)
            require: stainless_plate_ratio <= 1
          - verdict: not_applicable
            because: ステンレス鋼ではありません。
    doubts:
      - opens: fail
        when:
          any_over(box_candidates, known(width_thickness_waiver))
          or any_over(connected_girders, known(width_thickness_waiver))
        because:
          制限値を満たしませんが、規定によらない理由が示された部材があります。その妥当性を判断してください。
        ask:
          幅厚比の制限値を超える部材があります。規定によらないとする理由について、
          その根拠となる計算または資料をお示しください。
    notes:
      - interpretation: 告示の写しでは相関式の配置が崩れている。各項を2乗して加える式と読んだ。

quantities:
  stainless_plate_ratio:
    label: 制限値に対する比
    symbol: r
    first:
      - when: profile == "H" and stainless_row == "girder_235"
        value: max(stainless_interaction, web_ratio / 65)
      - when: profile == "H"
        value: stainless_interaction
      - when: section.shape == "pipe"
        value: flange_ratio / stainless_limits[stainless_row].pipe
      - value: max(flange_ratio, web_ratio) / stainless_limits[stainless_row].box

  stainless_interaction:
    label: フランジとウェブの相関式の値
    symbol: r_H
    value:
      (flange_ratio / stainless_limits[stainless_row].flange) ** 2
      + (web_ratio / stainless_limits[stainless_row].web) ** 2

  stainless_row:
    label: 表の区分
    names:
      column_235: 235 N 級の柱
      column_325: 325 N 級の柱
      girder_235: 235 N 級の梁
      girder_325: 325 N 級の梁
    first:
      - when: kind == "column" and stainless_class == "235"
        word: column_235
      - when: kind == "column"
        word: column_325
      - when: stainless_class == "235"
        word: girder_235
      - word: girder_325

tables:
  stainless_limits:
    label: ステンレス鋼の幅厚比の制限
    cite: notice-1791 第2第五号 表
    columns:
      flange: {symbol: k_f, label: H形鋼のフランジ}
      web: {symbol: k_w, label: H形鋼のウェブ}
      box: {symbol: k_b, label: 角形鋼管}
      pipe: {symbol: k_p, label: 円形鋼管}
    rows:
      column_235: [11, 43, 25, 72]
      column_325: [11, 31, 25, 44]
      girder_235: [9, 67, 32, 72]
      girder_325: [9, 47, 32, 44]

fields:
  stainless_class:
    of: [column, girder]
    type: choice
    label: ステンレス鋼の級
    help: ステンレス鋼の部材だけに与えます。
    choices: {235: 235 N 級, 325: 325 N 級}

uses:  # ほかのファイルにある名前と、その場所
  box_candidates[]: joints/cold_formed  # 柱
  connected_girders[]: connections/coverage  # 大梁
  flange_ratio: ranks/plate_ratios  # フランジの幅厚比 b/t
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  uses_route_2: routes/directions  # ルート2の方向がある
  web_ratio: ranks/plate_ratios  # ウェブの幅厚比 d/t
  width_thickness_waiver: ranks/exceptions  # 幅厚比の規定によらない理由 （入力）
