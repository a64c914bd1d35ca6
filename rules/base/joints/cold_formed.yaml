clauses:
  building.box_columns.stress_factor:
    title: 冷間成形角形鋼管柱の応力の割増し（ルート1）
    summary:
      ルート1では、厚さ 6 mm 以上の冷間成形角形鋼管柱の地震時応力を、
      鋼管の種別とダイアフラムの形式に応じて割り増す。
    cite: notice-593 第一号イ(3)、ロ(4)
    applies: {kind: building}
    provisos:
      - when: not any_over(box_candidates, true)
        verdict: not_applicable
        because: 入力に柱がありません。
      - when: not uses_route_1
        verdict: not_applicable
        because: ルート1ではありません。
      - when: not any_over(box_candidates, forming != "not_cold")
        verdict: not_applicable
        because: 入力には、厚さ 6 mm 以上の冷間成形角形鋼管の柱がありません。
    rows: box_candidates
    cases:
      - when: forming != "not_cold" and route != "1-3"
        require: required <= box_column_factor
      - when: forming != "not_cold" and route == "1-3"
        require:
          - {that: required <= box_column_factor, cite: notice-593-2025 ルート1-3}
      - when: forming == "not_cold"
        verdict: not_applicable
        because: 厚さ 6 mm 以上の冷間成形角形鋼管ではありません。
    let:
      required:
        label: 必要な割増し係数
        symbol: γ
        cases:
          - when: has_inner_diaphragm
            value: box_factors[forming].inner
          - when: not has_inner_diaphragm
            value: box_factors[forming].other
    doubts:
      - when: known(box_column_study)
        opens: fail
        because: 規定は満たしませんが、特別な調査・研究が示されています。その妥当性を判断してください。
        ask: 下記は規定を満たしていません。根拠とされた特別な調査・研究の内容をお示しください。
    notes:
      - condition:
          確かめるのは、構造計算書で用いた係数である。断面算定には、割り増した後の部材応力を与えること。
      - unverified:
          ルート1-3にも同じ係数を用いることは、第三者の一覧表からの推定で、告示の本文では確認していない。

  building.box_columns.stkr_base:
    title: 1階の STKR 柱の脚部の応力の割増し
    summary:
      ルート2・3で1階の柱に JIS G 3466 の角形鋼管を用いるときは、
      地震時に脚部に生じる力を 1.4 倍（内ダイアフラム形式は 1.3 倍）以上とする。
    cite:
      - notice-1791 第2第三号ロ
      - notice-594 第4第三号ロ
    applies: {kind: building}
    provisos:
      - when: not any_over(box_candidates, true)
        verdict: not_applicable
        because: 入力に柱がありません。
      - when: not (uses_route_2 or uses_route_3)
        verdict: not_applicable
        because: ルート2でもルート3でもありません。
      - when: not any_over(box_candidates, covered)
        verdict: not_applicable
        because: 入力には、厚さ 6 mm 以上の1階の STKR 柱がありません。
    rows: box_candidates
    cases:
      - when: covered
        require: required <= box_column_factor
      - when: not covered
        verdict: not_applicable
        because: 1階の厚さ 6 mm 以上の STKR の柱ではありません。
    let:
      covered: {label: 1階の STKR 柱, value: forming == "stkr" and on_first_storey}
      required:
        label: 必要な割増し係数
        symbol: γ
        cases:
          - {when: has_inner_diaphragm, value: 1.3}
          - {when: not has_inner_diaphragm, value: 1.4}
    doubts:
      - when: known(box_column_study)
        opens: fail
        because: 規定は満たしませんが、特別な調査・研究が示されています。その妥当性を判断してください。
        ask: 下記は規定を満たしていません。根拠とされた特別な調査・研究の内容をお示しください。
      - opens: fail
        when: not uses_route_2
        because:
          ルート3でも、STKR 柱の脚部の応力を割り増すとされています。この規定は告示の本文で確認していないため、
          告示で確かめてください。
        ask: false
        cite: notice-594 第4第三号ロ
    notes:
      - condition:
          確かめるのは、構造計算書で用いた係数である。断面算定には、割り増した後の部材応力を与えること。

quantities:
  thinnest_cold_box:
    label: 規定の対象となる角形鋼管の最小の厚さ
    symbol: t_min
    unit: mm
    cite:
      - notice-1791 第2第三号
      - notice-593 第一号イ(3)
    value: 6

  forming:
    label: 冷間成形角形鋼管の種別
    names: {stkr: JIS G 3466 の角形鋼管, roll: ロール成形, press: プレス成形, not_cold: 規定の対象外}
    first:
      - when: section.shape != "box" or thickest_plate < thinnest_cold_box
        word: not_cold
      - when: known(grade) and grade in ["STKR400", "STKR490"]
        word: stkr
      - when: known(grade) and grade == "BCR295"
        word: roll
      - when: known(grade) and grade in ["BCP235", "BCP325"]
        word: press
      - when: known(box_forming)
        value: box_forming
      - when: section.built_up
        word: not_cold
      - word: stkr
        assume: 鋼種から製法が分からない角形断面の柱は、規定が最も厳しい JIS G 3466 の冷間成形角形鋼管とした。
        if_not_met: missing
        needs: box_forming

  has_inner_diaphragm:
    label: 内ダイアフラム形式（落とし込みを除く）
    first:
      - when: known(diaphragm)
        value: diaphragm == "inner"
      - value: false
        assume: ダイアフラムの形式が不明な柱は、割増し係数が大きい方の形式とした。
        if_not_met: missing
        needs: diaphragm

  on_first_storey:
    label: 1階の柱
    first:
      - when: known(first_storey_column)
        value: first_storey_column
      - when: known(frame_base_start) and known(frame_base_end) and (frame_base_start or frame_base_end)
        value: true
        assume: モデルで柱脚をもつ柱を1階の柱とした。
      - value: true
        assume: 1階かどうかが不明な柱は、1階の柱とした。
        if_not_met: missing
        needs: first_storey_column

tables:
  box_factors:
    label: 冷間成形角形鋼管柱の応力の割増し係数
    cite: notice-593 第一号イ(3) 表
    columns:
      inner: {symbol: γ_in, label: 内ダイアフラム形式（落とし込みを除く）}
      other: {symbol: γ_ot, label: その他の形式}
    rows:
      stkr: [1.3, 1.4]
      roll: [1.2, 1.3]
      press: [1.1, 1.2]

rows:
  box_candidates: {label: 柱, kind: column, empty: 入力に柱がありません。}

fields:
  box_forming:
    of: [project, column]
    type: choice
    label: 角形鋼管柱の製法
    help: 鋼種が STKR、BCR、BCP なら不要です。
    choices:
      stkr: JIS G 3466 の角形鋼管
      roll: ロール成形
      press: プレス成形
      not_cold: 溶接組立または熱間成形
  diaphragm:
    of: [project, column]
    type: choice
    label: ダイアフラムの形式
    help: 建物に一度指定すれば、すべての柱に使います。
    choices:
      inner: 内ダイアフラム
      drop_in: 落とし込み形式の内ダイアフラム
      through: 通しダイアフラム
      outer: 外ダイアフラム
      other: その他
  box_column_factor:
    of: [project, column]
    symbol: γ_d
    range: [0.5, 5]
    label: 冷間成形角形鋼管柱の地震時応力の割増し係数
    help: 構造計算書で用いた値。ルート2では1階の STKR 柱の脚部の値。割増しをしていなければ 1。
  first_storey_column: {of: [column], type: flag, label: 1階の柱}
  box_column_study: {of: [project], type: text, label: 冷間成形角形鋼管の規定によらない調査・研究}

uses:  # ほかのファイルにある名前と、その場所
  frame_base_end: members/frame_fields  # 終端が柱脚 （入力）
  frame_base_start: members/frame_fields  # 始端が柱脚 （入力）
  grade: members/fields  # 鋼種 （入力）
  route: project  # 耐震計算ルート （入力）
  section: members/fields  # 断面 （入力）
  thickest_plate: materials/grades  # 最大の板厚 t
  uses_route_1: routes/directions  # ルート1の方向がある
  uses_route_2: routes/directions  # ルート2の方向がある
  uses_route_3: routes/directions  # ルート3の方向がある
