clauses:
  column_base.anchorage:
    title: 露出形式柱脚のアンカーボルトの戻り止めと定着
    summary:
      アンカーボルトには座金と戻り止めを用いる。定着長さは径の 20 倍以上とし、先端にフックか定着金物を設ける。
      構造計算をしても適用される。
    cite:
      - bsl-order 第66条
      - notice-1456 第一号ロ・ハ
    applies: {kind: column_base, base_type: exposed}
    provisos:
      - when: known(base_product) and not known(anchors_locked) and not known(anchor_embedment)
        verdict: not_applicable
        because:
          既製柱脚の戻り止めと定着は、製品の認定・評定の仕様によります。図面がそのとおりかは確かめていません。
    checks:
      - label: 座金と戻り止め
        require: anchors_locked
      - label: 定着
        cases:
          - when: pullout_checked
            verdict: not_applicable
            cite: notice-1456 第一号ハ ただし書
            because: 抜け出しとコンクリートの破壊が生じないことが確かめられています。
          - require:
              - anchor_embedment >= 20 * anchor_size
              - anchors_hooked

  column_base.exposed_details:
    title: 露出形式柱脚の仕様
    summary:
      アンカーボルトを均等に配置し、その全断面積を柱の 20 % 以上、ベースプレートの厚さを径の 1.3 倍以上とし、
      孔径と縁端距離を守る。許容応力度計算をした場合は適用されない。
    cite: notice-1456 第一号イ・ニ・ホ・ヘ
    applies: {kind: column_base, base_type: exposed}
    provisos:
      - when: by_calculation
        verdict: not_applicable
        cite: notice-1456 ただし書
        because: 令第82条第一号から第三号までの計算をした場合は適用されません。
    require:
      - {that: anchors_even, label: 均等な配置}
      - {that: anchor_count * anchor_Ab >= 0.2 * A, label: アンカーボルトの全断面積}
      - {that: base_plate_thickness >= 1.3 * anchor_size, label: ベースプレートの厚さ}
      - {that: anchor_hole <= anchor_size + 5 mm, label: 孔の径}
      - {that: edge_distance >= least_edge(anchor), label: 縁端距離}

fields:
  anchors_locked: {of: [column_base], type: flag, label: 座金と戻り止め（ナットの溶接、二重ナットなど）がある}
  anchor_embedment:
    of: [column_base]
    unit: mm
    symbol: ℓ_a
    range: [20, 10000]
    label: アンカーボルトの定着長さ
  anchors_hooked: {of: [column_base], type: flag, label: 先端にフックまたは定着金物がある}
  pullout_checked:
    of: [column_base]
    type: flag
    label: 抜け出しとコンクリートの破壊が生じないことを確かめている
    default: false
    assumption: 明記がなければ、定着のただし書の確認はしていないものとした。
  anchors_even: {of: [column_base], type: flag, label: アンカーボルトが柱の中心に対して均等}
  anchor_hole: {of: [column_base], unit: mm, symbol: d_h, range: [6, 300], label: アンカーボルト孔の径}

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  anchor_Ab: bases/anchors  # アンカーボルトの軸部の断面積 A_b
  anchor_count: bases/fields  # アンカーボルトの全本数 n （入力）
  anchor_size: bases/fields  # アンカーボルトの径 d （入力）
  base_plate_thickness: bases/fields  # ベースプレートの厚さ t （入力）
  base_product: bases/fields  # 既製柱脚の製品名と型式 （入力）
  base_type: bases/fields  # 柱脚の形式 （入力）
  by_calculation: connections/edges  # 許容応力度計算をしている
  edge_distance: connections/edges  # 最小の縁端距離 e （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  least_edge_anchor: connections/edges  # 必要な縁端距離（アンカーボルト） e_min
