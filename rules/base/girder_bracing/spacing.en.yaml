大梁の保有耐力横補剛: Lateral bracing of girders
梁端が十分に回転するまで横座屈しないよう、均等間隔の方法か、端部に設ける方法のどちらかで横補剛を設ける。:
  So that a girder's ends can rotate before it buckles laterally, it is braced either evenly or mainly near
  its ends.
どちらの方法も満たしませんが、規定によらない理由が示されています。その妥当性を判断してください。:
  Neither method is met, but a reason for departing from them is given. An engineer must judge it.
特別の調査・研究による場合は、二つの方法によらずに間隔を定めてよい。理由を bracing_waiver に記すと要判断になる。:
  Spacing set by a special study may depart from both methods. Giving the reason in bracing_waiver turns this
  into an item for review.
ルート3では、横補剛を満たさない梁を部材種別 FD として扱う運用がある。:
  On route 3, practice lets a girder that is not so braced be counted as rank FD.
横補剛（全長に均等間隔で設ける方法）: Lateral bracing at even spacing
弱軸まわりの細長比 λy が 170 + 20n（490 N 級は 130 + 20n）以下となる数 n の横補剛を均等に設け、横座屈を防ぐ。:
  Against lateral buckling, n evenly spaced braces keep the weak-axis slenderness within 170 + 20n (130 + 20n
  for the 490 N class).
最も長い補剛間隔: Longest gap between braces
補剛間隔の上限: Longest gap allowed
実際の横補剛は厳密には等間隔でないため、最も長い間隔が、n 箇所を均等に設けたときに許される間隔以下であることを確かめる。等間隔なら原典の式と一致する。:
  Real braces are rarely exactly even, so the longest gap is held to the gap that n even braces would be
  allowed. For even spacing this is the source's rule.
均等配置で必要な横補剛の箇所数: Evenly spaced braces required
横補剛が不要な細長比の上限: Slenderness that needs no brace
横補剛1箇所あたりの細長比の増分: Slenderness gained by each brace
弱軸まわりの細長比: Slenderness about the weak axis
陸立ち柱までの長さでは満たしますが、その先の大梁まで通したスパンでは横補剛が足りません。:
  It is met as far as the column that stands on the girder, but the whole span has too few braces.
陸立ち柱の先の大梁まで通したスパンでは、横補剛が足りません。陸立ち柱の位置を横補剛の支点とする根拠をご説明ください。:
  Over the whole span, past the column that stands on it, the girder has too few braces. Please explain why that
  column is taken to hold it.
下記の梁は、保有耐力横補剛の条件を満たしていません。規定によらないとする理由について、その根拠となる計算または資料をお示しください。:
  These girders do not meet the conditions for lateral bracing. Please submit the calculation or other grounds
  behind the stated reason for departing from it.
