clauses:
  beam.deflection:
    title: 床梁のたわみ
    summary:
      使用上の支障を防ぐため、梁せいが有効長さの 1/15 以下の床梁は、たわみを有効長さの 1/250 以下とする。
    cite:
      - bsl-order 第82条第四号
      - notice-1459 第1、第2
    applies: {kind: [beam, girder], carries_no_floor: false}
    each_part: true
    let:
      deflection_limit:
        label: たわみの上限
        symbol: δ_max
        unit: mm
        cite: notice-1459 第2第二号
        note: 鉄骨の梁の変形増大係数は 1。
        value: floor_span / 250
    provisos:
      - when: known(deep_enough) and deep_enough
        verdict: not_applicable
        cite: notice-1459 第1 表
        because: 梁せいが有効長さの 1/15 を超えるため、たわみの確認は不要です。
      - when: not known(deflection) and not some_deflection_given
        verdict: not_applicable
        because:
          この梁のたわみは検定していません。
          どの梁にもたわみの入力がないため、建物の「床梁のたわみの入力」の一項目にまとめています。
    require: deflection <= deflection_limit
    doubts:
      - when: not known(deflection_length) and known(shortest_span) and deflection > deflection_limit * shortest_span / floor_span
        because:
          途中の交点を支点とみた短いスパンでは満たしません。
          たわみの検定に用いる有効長さを確かめてください。
        ask: false
      - when: not known(deflection_length) and known(whole_span)
        because:
          この梁の端の柱は、梁の上に立つだけで支点ではありません。
          スパン全体のたわみと有効長さを確かめてください。
        ask: 梁の端の柱は梁の上に立っており、支点になりません。スパン全体でのたわみの検討をお示しください。
    values: {limit: deflection_limit}
    roles: deflection
    notes:
      - interpretation:
          有効長さは、deflection_length がなければ部材長とする。
          片持ち梁も同じである。
          梁せいが変わる梁は、最も小さいせいで確認の要否を決める。

  building.deflections:
    title: 床梁のたわみの入力
    summary:
      たわみの確認が必要な床梁があるのに、たわみの入力が一つもない場合は、この一項目で示す。
    cite: notice-1459 第1
    applies: {kind: building}
    cases:
      - when: some_deflection_given
        verdict: not_applicable
        because: たわみの入力があるため、梁ごとに検定しています。
      - when: not some_deflection_given and (any_over(deflecting_girders, deflection_wanted) or any_over(deflecting_beams, deflection_wanted))
        verdict: missing
        needs: deflection
        because:
          梁せいが有効長さの 1/15 以下の梁がありますが、たわみの入力がありません。
      - verdict: not_applicable
        because: たわみの確認が必要な床梁はありません。

quantities:
  floor_span:
    label: 梁の有効長さ
    symbol: ℓ
    unit: mm
    first:
      - {when: known(deflection_length), value: deflection_length}
      - value: length
  sagging_span:
    label: 確認の要否を決めるスパン
    symbol: ℓ_s
    unit: mm
    first:
      - {when: not known(deflection_length) and known(whole_span), value: "max(length, whole_span)"}
      - value: floor_span
  standing_depth:
    label: 鉛直方向の梁せい
    symbol: D
    unit: mm
    first:
      - {when: known(upright_depth), value: upright_depth}
      - value: smallest_part(section.depth)
  deep_enough:
    label: 梁せいが有効長さの 1/15 を超える
    cite: notice-1459 第1 表
    value: standing_depth / sagging_span > 1 / 15
  deflection_wanted:
    label: たわみの確認が必要
    value: not carries_no_floor and not (known(deep_enough) and deep_enough)
  some_deflection_given:
    label: たわみの入力がある
    value: any_over(deflecting_girders, known(deflection)) or any_over(deflecting_beams, known(deflection))

rows:
  deflecting_girders: {label: 大梁, kind: girder}
  deflecting_beams: {label: 小梁, kind: beam}

fields:
  deflection:
    of: [girder, beam]
    unit: mm
    symbol: δ
    range: [0, 2000]
    label: たわみ
    aliases: [最大たわみ, 撓み]
    help:
      固定荷重と積載荷重（地震用の値でよい）による最大値（絶対値）。
      梁せいが有効長さの 1/15 を超える梁と、「床を支えない梁」（carries_no_floor）とした梁には不要です。
  deflection_length:
    of: [girder, beam]
    unit: mm
    symbol: ℓ
    range: [100, 200000]
    label: たわみの検定に用いる有効長さ
    help: 部材長と異なる場合のみ。
  carries_no_floor:
    of: [project, girder, beam]
    type: flag
    label: 床を支えない梁
    aliases: [屋根梁]
    help: 屋根だけを支える梁など。建物（project）に指定すると、すべての梁に及びます。
    default: false
    assumption: 床を支えないと明記のない梁は、床面に用いる梁とした。

sources:
  notice-1459:
    title: 平成12年建設省告示第1459号（使用上の支障が起こらないことの確認）
    short: 平12建告1459号
    issuer: 建設省
    date: 2000年（平19国交告621号までの改正を含む写し）
    authority: notice
    confirmed: primary
    note: その後の改正は確認していない。

uses:  # ほかのファイルにある名前と、その場所
  deflected_without_floor: recalculation/gaps  # （適合→要判断）モデルでは、この梁に床がないか、床のない区画に面しています
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  length: members/fields  # 部材長 L （入力）
  section: members/fields  # 断面 （入力）
  shortest_span: members/frame_fields  # 途中の交点を支点とみた最短スパン ℓ_min （入力）
  upright_depth: members/frame_fields  # 回転した断面の鉛直方向のせい D_v （入力）
  whole_span: members/frame_fields  # 陸立ち柱を支点とみないスパン ℓ_all （入力）
