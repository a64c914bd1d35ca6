clauses:
  column_base.encasement:
    title: 根巻き形式柱脚の高さと立上り主筋
    summary:
      根巻きの高さは柱幅の 2.5 倍以上とする。立上り主筋は 4 本以上で頂部を折り曲げ、定着長さを確保する。
      許容応力度計算をした場合は適用されない。
    cite: notice-1456 第二号イ・ロ
    applies: {kind: column_base, base_type: encased}
    provisos:
      - when: by_calculation
        verdict: not_applicable
        cite: notice-1456 ただし書
        because: 令第82条第一号から第三号までの計算をした場合は適用されません。
    checks:
      - label: 根巻きの高さ
        require: casing_height >= 2.5 * column_breadth
      - label: 立上り主筋
        require:
          - casing_bars >= 4
          - casing_bars_hooked
      - label: 主筋の定着
        cases:
          - when: pullout_checked
            verdict: not_applicable
            cite: notice-1456 第二号ロ ただし書
            because: 同等以上の定着効果が確かめられています。
          - when: not pullout_checked and casing_bars_deformed
            require:
              - anchorage_in_casing >= 25 * casing_bar_size
              - anchorage_in_foundation >= 40 * casing_bar_size
          - when: not pullout_checked and not casing_bars_deformed
            require:
              - anchorage_in_casing >= 35 * casing_bar_size
              - anchorage_in_foundation >= 50 * casing_bar_size

  column_base.hoops:
    title: 根巻き形式柱脚の帯筋
    summary:
      根巻き部分には、鉄筋コンクリート柱と同じ規定の帯筋を配置する。保有水平耐力計算をした場合は適用されない。
    cite:
      - notice-1456 第二号ハ
      - bsl-order 第77条第二号・第三号
    applies: {kind: column_base, base_type: encased}
    provisos:
      - when: known(route) and route == "3"
        verdict: not_applicable
        cite: notice-1456 第二号ハ ただし書
        because: 保有水平耐力計算をした場合は適用されません。
    require:
      - {that: hoops_tied, label: 主筋との緊結}
      - {that: hoop_size >= 6 mm, label: 帯筋の径}
      - that: hoop_spacing <= min(150 mm, 15 * casing_bar_size)
        label: 帯筋の間隔
      - {that: hoop_end_spacing <= 100 mm, label: 横架材の近くの間隔}

  column_base.embedment:
    title: 埋込み形式柱脚の仕様
    summary:
      埋込み深さは柱幅の 2 倍以上、かぶり厚さは柱幅以上とし、
      側柱と隅柱は径 9 mm 以上の U 字形の補強筋で補強する。許容応力度計算をした場合は適用されない。
    cite: notice-1456 第三号イ・ロ・ハ
    applies: {kind: column_base, base_type: embedded}
    provisos:
      - when: by_calculation
        verdict: not_applicable
        cite: notice-1456 ただし書
        because: 令第82条第一号から第三号までの計算をした場合は適用されません。
    checks:
      - label: 埋込み深さ
        require: embedded_depth >= 2 * column_breadth
      - label: 補強筋
        cases:
          - when: at_building_edge
            require: u_bar_size >= 9 mm
          - verdict: not_applicable
            because: 側柱でも隅柱でもありません。
      - label: かぶり厚さ
        require: embedded_cover >= column_breadth

quantities:
  column_breadth:
    label: 柱幅
    symbol: B
    unit: mm
    cite: notice-1456 第二号イ
    value: max(section.depth, section.width)

fields:
  casing_height: {of: [column_base], unit: mm, symbol: h, range: [50, 20000], label: 根巻き部分の高さ}
  casing_bars: {of: [column_base], type: integer, symbol: n, range: [0, 200], label: 立上り主筋の本数}
  casing_bar_size: {of: [column_base], unit: mm, symbol: d, range: [4, 60], label: 立上り主筋の最小の径}
  casing_bars_deformed: {of: [column_base], type: flag, label: 立上り主筋が異形鉄筋}
  casing_bars_hooked: {of: [column_base], type: flag, label: 立上り主筋の頂部がかぎ状}
  anchorage_in_casing:
    of: [column_base]
    unit: mm
    symbol: ℓ_1
    range: [20, 20000]
    label: 根巻き部分への定着長さ
  anchorage_in_foundation:
    of: [column_base]
    unit: mm
    symbol: ℓ_2
    range: [20, 20000]
    label: 基礎への定着長さ
  hoops_tied: {of: [column_base], type: flag, label: 主筋を帯筋と緊結している}
  hoop_size:
    of: [column_base]
    unit: mm
    symbol: d_w
    range: [2, 40]
    label: {ja: 帯筋の径, en: Diameter of the hoops}
  hoop_spacing: {of: [column_base], unit: mm, symbol: s, range: [20, 2000], label: 帯筋の最大の間隔}
  hoop_end_spacing:
    of: [column_base]
    unit: mm
    symbol: s_e
    range: [20, 2000]
    label: 横架材から小径の 2 倍以内の帯筋の間隔
  embedded_depth:
    of: [column_base]
    unit: mm
    symbol: h
    range: [50, 20000]
    label: {ja: 埋込み深さ, en: Depth of embedment}
  embedded_cover: {of: [column_base], unit: mm, symbol: c, range: [10, 20000], label: 鉄骨のかぶり厚さ}
  at_building_edge: {of: [column_base], type: flag, label: 側柱または隅柱}
  u_bar_size:
    of: [column_base]
    unit: mm
    symbol: d_U
    range: [0, 60]
    label: U 字形の補強筋の径（なければ 0）

uses:  # ほかのファイルにある名前と、その場所
  base_type: bases/fields  # 柱脚の形式 （入力）
  by_calculation: connections/edges  # 許容応力度計算をしている
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  pullout_checked: bases/details_exposed  # 抜け出しとコンクリートの破壊が生じないことを確かめている （入力）
  route: project  # 耐震計算ルート （入力）
  section: members/fields  # 断面 （入力）
