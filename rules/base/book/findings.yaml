# 計算書を読んで気づいた事項。同種のものを一つの対象にまとめ、いずれも審査者が判断する。
clauses:
  book.message:
    title: プログラムが出力した警告・注意・NG
    summary: 計算書に警告、注意または NG が出力されているときは、設計者がその扱いを説明する。
    cite: bsl-rules-papers 第1条の3第1項 表三（構造計算チェックリスト）
    applies: {kind: book_message}
    cases:
      - verdict: review
        because: プログラムがメッセージを出力しています。設計者の所見と対応を確かめてください。
        ask:
          計算書に、プログラムのメッセージが出力されています。それぞれについて、設計者の所見と対応をお示しください。
    values: {occurrences: occurrences, quoted: quoted}
    roles: book

  book.pages:
    title: 計算書のページの連続
    summary: 計算書は、プログラムが付けたページ番号と表の枚数のとおりに、欠けずにそろっていること。
    cite: bsl-rules-papers 第1条の3第1項 表三
    applies: {kind: book_gap}
    cases:
      - verdict: review
        because: ページが欠けているか、順序が異なります。欠けたページの内容は検定していません。
        ask: 計算書のページが、下記のとおりそろっていません。すべてのページを順にご提出ください。
    roles: book

  book.run:
    title: 計算書ID と計算日時の一致
    summary: 計算書のすべてのページは、一度の計算の出力であること。
    cite: bsl-rules-papers 第1条の3第1項 表三
    applies: {kind: book_foreign}
    cases:
      - verdict: review
        because:
          計算書ID または計算日時がほかと異なるページがあります。差し替えられていないか確かめてください。
          この計算の同じページにあるはずの内容は検定していません。
        ask:
          計算書ID または計算日時がほかと異なるページがあります。理由をご説明いただくか、
          一度の計算による出力にそろえてご提出ください。
    values: {occurrences: occurrences}
    roles: book

  book.input:
    title: 直接入力した値と省略した検討
    summary: プログラムの計算に代えて値を入力したとき、または検討を省いたときは、その根拠を示す。
    cite: bsl-rules-papers 第1条の3第1項 表三（特別な調査又は研究の結果等説明書）
    applies: {kind: book_input}
    cases:
      - verdict: review
        because: プログラムの計算値に代わる入力、または検討を省く指定があります。根拠を確かめてください。
        ask: 下記は、プログラムの標準の計算によらない入力です。その根拠をお示しください。
    values: {occurrences: occurrences}
    roles: book

  book.model:
    title: 計算書とモデルの一致
    summary: 計算書の部材の符号、断面、鋼種、位置は、提出されたモデルと一致すること。
    cite: bsl-rules-papers 第1条の3第1項 表三（部材断面表）
    applies: {kind: book_mismatch}
    cases:
      - verdict: review
        because:
          計算書とモデルが食い違います。検定には計算書の値を用いました。どちらが正しいか確かめてください。
        ask: 計算書とモデルが一致しません。どちらが正しいかをご確認のうえ、補正してください。
    values: {occurrences: occurrences}
    roles: book

  book.unread:
    title: 読み取れなかった表とページ
    summary: 読み取れなかった表やページは、審査者が計算書で直接確かめる。
    cite: bsl-rules-papers 第1条の3第1項 表三（断面計算書）
    applies: {kind: book_unread}
    cases:
      - verdict: review
        because: この箇所は読み取れず、検定していません。計算書で直接確かめてください。
        ask: false
    values: {occurrences: occurrences}
    roles: book_unread

doubts:
  figures_of_another_run:
    about:
      [section, forces, base_forces, storey_height, storey_weight, drift_angle_x, eccentricity_x,
       ultimate_shear_x, design_Ds_x]
    when: known(printed_by_another_run)
    because: 別の計算のページの数値による適合です。この計算の出力で確かめてください。
    ask: false

sources:
  bsl-rules-papers:
    title: 建築基準法施行規則（昭和25年建設省令第40号）第1条の3 表三
    short: 規則
    issuer: 国土交通省
    date: 2026年2月時点
    authority: law
    confirmed: primary
    note: 構造計算書に明示すべき事項を定める。照合の方法と許容差は本ツールの判断による。

kinds:
  book_message: {group: book, label: プログラムのメッセージ}
  book_gap: {group: book, label: ページの欠落}
  book_foreign: {group: book, label: 別の計算のページ}
  book_input: {group: book, label: 直接入力・検討の省略}
  book_unread: {group: book, label: 読み取れない箇所}
  book_mismatch: {group: book, label: モデルとの相違}

fields:
  occurrences: {of: [book], type: integer, from_model: true, label: 件数}
  quoted: {of: [book], type: text, from_model: true, label: 計算書の記載}
  concerns: {of: [book], type: text, from_model: true, label: 対象の部材}
  printed_by_another_run:
    of: [members, connections, storeys]
    type: flag
    from_model: true
    label: 別の計算のページの数値を含む
