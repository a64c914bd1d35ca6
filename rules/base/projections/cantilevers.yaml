clauses:
  building.cantilevers:
    title: 2 m を超える片持ち部分の鉛直震度
    summary:
      外壁から 2 m を超えて突出する片持ちのバルコニーなどは、
      鉛直震度 1.0Z 以上の地震力に対して安全であることを確かめる。
    cite: notice-594 第2第三号ニ
    applies: {kind: building}
    provisos:
      - when: not any_over(connected_girders, long_cantilever) and not any_over(small_beams, long_cantilever)
        verdict: not_applicable
        because: 入力には、長さが 2 m を超える片持ち梁がありません。
      - when: not known(vertical_coefficient)
        verdict: review
        because:
          長さが 2 m を超える片持ち梁があります。鉛直震度による検討を計算書で確かめてください。
          この規定は告示の本文で確認していません。
        ask: false
    require: vertical_coefficient >= 1.0 * zone_factor
    doubts:
      - when: true
        because:
          鉛直震度 1.0Z を満たします。この規定は告示の本文で確認していないため、告示で確かめてください。
        ask: false
      - opens: fail
        when: true
        because:
          鉛直震度が 1.0Z に足りません。この規定は告示の本文で確認していないため、告示で確かめてください。
        ask: 片持ち部分の鉛直震度が 1.0Z に足りません。鉛直震度に対する検討をお示しください。
    notes:
      - interpretation: 突出長さには部材長を用いる。片持ちスラブは別に確かめること。
    values: {stated: vertical_coefficient, Z: zone_factor}

quantities:
  long_cantilever:
    label: 長さが 2 m を超える片持ち梁
    cite: {source: notice-594, at: 第2第三号ニ, confirmed: secondary}
    value: known(cantilever) and cantilever and length > 2 m

rows:
  small_beams: {label: 小梁, kind: beam}

fields:
  vertical_coefficient: {of: [project], symbol: k_v, range: [0, 5], label: 片持ち部分の設計に用いた鉛直震度}

uses:  # ほかのファイルにある名前と、その場所
  cantilever: members/fields  # 片持ち （入力）
  connected_girders[]: connections/coverage  # 大梁
  length: members/fields  # 部材長 L （入力）
  zone_factor: loads/zone  # 地震地域係数 Z （入力）
