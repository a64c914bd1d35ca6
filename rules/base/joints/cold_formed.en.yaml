角形鋼管柱の製法: How box columns are made
鋼種が STKR、BCR、BCP なら不要です。: Not needed for the grades STKR, BCR and BCP.
JIS G 3466 の角形鋼管: To JIS G 3466
ロール成形: Roll-formed
プレス成形: Press-formed
溶接組立または熱間成形: Welded from plates or hot-formed
ダイアフラムの形式: Type of diaphragm
建物に一度指定すれば、すべての柱に使います。: Given once for the building, it holds for every column.
内ダイアフラム: Inner
落とし込み形式の内ダイアフラム: Drop-in inner
通しダイアフラム: Through
外ダイアフラム: Outer
その他: Other
冷間成形角形鋼管柱の地震時応力の割増し係数: Factor applied to seismic forces in cold-formed box columns
構造計算書で用いた値。ルート2では1階の STKR 柱の脚部の値。割増しをしていなければ 1。:
  As used in the calculation book; on route 2, at the feet of first-storey STKR columns. 1 if none was
  applied.
1階の柱: A first-storey column
冷間成形角形鋼管の規定によらない調査・研究: Study that replaces the rules for cold-formed boxes
冷間成形角形鋼管柱の応力の割増し係数: Factors on the forces in cold-formed box columns
内ダイアフラム形式（落とし込みを除く）: Inner diaphragm, not drop-in
その他の形式: Any other
規定の対象となる角形鋼管の最小の厚さ: Thinnest box that the rules cover
冷間成形角形鋼管の種別: Kind of cold-formed box
規定の対象外: Not covered
鋼種から製法が分からない角形断面の柱は、規定が最も厳しい JIS G 3466 の冷間成形角形鋼管とした。:
  A box column whose grade does not tell how it was made is taken as cold-formed to JIS G 3466, which has the
  strictest rules.
ダイアフラムの形式が不明な柱は、割増し係数が大きい方の形式とした。:
  An unknown type of diaphragm is taken as the one with the larger factor.
モデルで柱脚をもつ柱を1階の柱とした。:
  A column that stands on a base in the model is taken as a first-storey column.
1階かどうかが不明な柱は、1階の柱とした。: A column that may be on the first storey is taken to be.
柱: Column
入力に柱がありません。: The input has no column.
冷間成形角形鋼管柱の応力の割増し（ルート1）: Factor on the forces in cold-formed box columns, route 1
ルート1では、厚さ 6 mm 以上の冷間成形角形鋼管柱の地震時応力を、鋼管の種別とダイアフラムの形式に応じて割り増す。:
  On route 1, seismic forces in cold-formed box columns 6 mm or thicker are raised by a factor set by the kind
  of box and of diaphragm.
ルート1ではありません。: The building does not use a route 1.
入力には、厚さ 6 mm 以上の冷間成形角形鋼管の柱がありません。:
  No column in the input is a cold-formed box 6 mm or thicker.
厚さ 6 mm 以上の冷間成形角形鋼管ではありません。: Not a cold-formed box 6 mm or thicker.
必要な割増し係数: Factor required
規定は満たしませんが、特別な調査・研究が示されています。その妥当性を判断してください。:
  The rule is not met, but a special study is cited. An engineer must judge it.
確かめるのは、構造計算書で用いた係数である。断面算定には、割り増した後の部材応力を与えること。:
  What is checked is the factor that the calculation book used. The member forces given for the stress checks
  must already include it.
ルート1-3にも同じ係数を用いることは、第三者の一覧表からの推定で、告示の本文では確認していない。:
  That route 1-3 uses the same factors is inferred from a third party's table. It was not confirmed in the
  notice.
1階の STKR 柱の脚部の応力の割増し: Factor at the feet of first-storey STKR columns
ルート2・3で1階の柱に JIS G 3466 の角形鋼管を用いるときは、地震時に脚部に生じる力を 1.4 倍（内ダイアフラム形式は 1.3 倍）以上とする。:
  On routes 2 and 3, seismic forces at the foot of a first-storey box column to JIS G 3466 are raised by at
  least 1.4, or 1.3 with inner diaphragms.
ルート2でもルート3でもありません。: The building uses neither route 2 nor route 3.
入力には、厚さ 6 mm 以上の1階の STKR 柱がありません。:
  No first-storey column in the input is an STKR box 6 mm or thicker.
1階の厚さ 6 mm 以上の STKR の柱ではありません。: Not a first-storey STKR box 6 mm or thicker.
1階の STKR 柱: A first-storey STKR column
ルート3でも、STKR 柱の脚部の応力を割り増すとされています。この規定は告示の本文で確認していないため、告示で確かめてください。:
  On route 3 too, the forces at the feet of STKR columns are said to be raised. The rule was not confirmed in
  the Notice's text, so check it there.
下記は規定を満たしていません。根拠とされた特別な調査・研究の内容をお示しください。:
  The following do not meet the provision. Please submit the special study that is relied on.
