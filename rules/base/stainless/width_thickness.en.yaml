ステンレス鋼の柱・大梁の幅厚比: Width-thickness ratio of stainless columns and girders
ルート2でステンレス鋼を用いる柱と梁は、H形鋼ではフランジとウェブの幅厚比の相関式を、鋼管では幅厚比または径厚比の制限を満たすものとする。:
  On route 2, a stainless column or girder meets an interaction of flange and web if it is an H, or a limit on
  width or diameter over thickness if it is a tube.
ステンレス鋼の柱や大梁の入力がありません。: No column or girder is stated to be stainless.
ステンレス鋼の幅厚比は、ルート2の規定だけを収録しています。:
  For stainless steel, only the limits of route 2 are encoded.
柱: Columns
ステンレス鋼ではありません。: It is not stainless.
大梁: Girders
制限値を満たしませんが、規定によらない理由が示された部材があります。その妥当性を判断してください。:
  A limit is not met, but some member has a reason for departing from it. An engineer must judge it.
告示の写しでは相関式の配置が崩れている。各項を2乗して加える式と読んだ。:
  The copy of the Notice breaks the layout of the interaction. It is read as the sum of the squares of its
  terms.
制限値に対する比: Ratio to the limit
フランジとウェブの相関式の値: Interaction of flange and web
表の区分: Row of the table
235 N 級の柱: Column, 235 class
325 N 級の柱: Column, 325 class
235 N 級の梁: Girder, 235 class
325 N 級の梁: Girder, 325 class
ステンレス鋼の幅厚比の制限: Width-thickness limits of stainless steel
H形鋼のフランジ: Flange of an H
H形鋼のウェブ: Web of an H
角形鋼管: Box
円形鋼管: Pipe
ステンレス鋼の級: Class of stainless steel
ステンレス鋼の部材だけに与えます。: Only for a member of stainless steel.
235 N 級: 235 N class
325 N 級: 325 N class
幅厚比の制限値を超える部材があります。規定によらないとする理由について、その根拠となる計算または資料をお示しください。:
  Some members are over the width-thickness limit. Please submit the calculation or other grounds behind the
  stated reason for departing from it.
