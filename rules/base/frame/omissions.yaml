clauses:
  building.model_omissions:
    title: モデルに出力されなかった要素
    summary: モデルを出力したプログラムが、出力できなかった要素を記録しているときは、その要素を別に確かめる。
    cite: bsl-rules-papers 第1条の3第1項 表三（部材断面表）
    applies: {kind: building}
    cases:
      - when: known(exporter_omissions)
        verdict: review
        because:
          モデルに出力されなかった要素があり、検定していません。警告に示した記録を見て、
          鉄骨部材が欠けていないか確かめてください。
        ask: false
      - verdict: not_applicable
        because: 出力できなかった要素の記録はありません。
    values: {omissions: exporter_omissions}

fields:
  exporter_omissions: {of: [project], type: integer, from_model: true, label: 出力できなかった要素の記録の数}
