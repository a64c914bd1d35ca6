建築基準法施行規則（昭和25年建設省令第40号）第1条の3 表三:
  Building Standard Law Enforcement Regulation (Ordinance No. 40 of 1950), Article 1-3, Table 3
規則: Regulation
国土交通省: Ministry of Land, Infrastructure and Transport
2026年2月時点: As of February 2026
構造計算書に明示すべき事項を定める。照合の方法と許容差は本ツールの判断による。:
  It lists what a calculation book must show. How the book is compared, and the tolerances, are our own.
プログラムのメッセージ: Program's message
ページの欠落: Missing pages
別の計算のページ: Pages of another run
直接入力・検討の省略: Typed-in value or check left out
読み取れない箇所: Part not read
モデルとの相違: Difference from the model
件数: Occurrences
計算書の記載: The book's words
対象の部材: Members concerned
プログラムが出力した警告・注意・NG: Warnings and NGs that the program printed
計算書に警告、注意または NG が出力されているときは、設計者がその扱いを説明する。:
  Where the program printed a warning, a caution or NG, the designer explains how it was dealt with.
プログラムがメッセージを出力しています。設計者の所見と対応を確かめてください。:
  The program printed this message. Confirm the designer's comment and what was done.
計算書のページの連続: The book's pages are all there
計算書は、プログラムが付けたページ番号と表の枚数のとおりに、欠けずにそろっていること。:
  The book is whole, by the program's own page numbers and each table's count of sheets.
ページが欠けているか、順序が異なります。欠けたページの内容は検定していません。:
  Pages are missing or out of order. What they hold was not checked.
計算書ID と計算日時の一致: All pages are of one run
計算書のすべてのページは、一度の計算の出力であること。:
  Every page of the book comes from one run of the program.
計算書ID または計算日時がほかと異なるページがあります。差し替えられていないか確かめてください。この計算の同じページにあるはずの内容は検定していません。:
  Some pages bear another id or time. Confirm that they were not swapped in. What this run printed on those
  pages was not checked.
別の計算のページの数値による適合です。この計算の出力で確かめてください。:
  It is met by figures from a page of another run. Confirm it in this run's output.
別の計算のページの数値を含む: Some of its figures are from a page of another run
直接入力した値と省略した検討: Typed-in values, and checks left out
プログラムの計算に代えて値を入力したとき、または検討を省いたときは、その根拠を示す。:
  Where a value replaces the program's own, or a check is switched off, the grounds are shown.
プログラムの計算値に代わる入力、または検討を省く指定があります。根拠を確かめてください。:
  An input replaces the program's own value or switches a check off. Confirm its grounds.
計算書とモデルの一致: The book agrees with the model
計算書の部材の符号、断面、鋼種、位置は、提出されたモデルと一致すること。:
  The book's marks, sections, grades and places agree with the model that was submitted.
計算書とモデルが食い違います。検定には計算書の値を用いました。どちらが正しいか確かめてください。:
  The book and the model disagree. The book's value was checked. Confirm which is right.
読み取れなかった表とページ: Tables and pages that were not read
読み取れなかった表やページは、審査者が計算書で直接確かめる。:
  What could not be read is examined by the official in the book itself.
この箇所は読み取れず、検定していません。計算書で直接確かめてください。:
  This part could not be read, and was not checked. Examine it in the book.
計算書に、プログラムのメッセージが出力されています。それぞれについて、設計者の所見と対応をお示しください。:
  The book holds messages from the program. Please give the designer's view of each, and what was done about it.
計算書のページが、下記のとおりそろっていません。すべてのページを順にご提出ください。:
  The pages of the book are not all in place, as follows. Please submit it whole and in order.
計算書ID または計算日時がほかと異なるページがあります。理由をご説明いただくか、一度の計算による出力にそろえてご提出ください。:
  A page bears another id or time than the rest. Please explain why, or submit the output of one run.
下記は、プログラムの標準の計算によらない入力です。その根拠をお示しください。:
  The following inputs depart from the program's usual calculation. Please give the grounds.
計算書とモデルが一致しません。どちらが正しいかをご確認のうえ、補正してください。:
  The book and the model disagree. Please say which is right, and correct the other.
