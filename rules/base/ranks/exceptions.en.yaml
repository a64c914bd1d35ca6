制限値を満たしませんが、規定によらない理由が示されています。その妥当性を判断してください。:
  The limit is not met, but a reason for departing from it is given. An engineer must judge it.
制限値を満たしませんが、片持ちまたは両端ピンの梁です。地震時に塑性化しない梁として除外できるかを判断してください。:
  The limit is not met, but this is a cantilever or is pinned at both ends. Judge whether it may be exempt as
  a girder that does not yield in an earthquake.
告示の式による制限値をわずかに超えますが、一部の資料にある鋼種別の整数の制限値は満たします。どちらによるかを判断してください。:
  The Notice's formula is just exceeded, but the whole-number limit that one source gives for this grade is
  met. Judge which applies.
冷間成形角形鋼管の鋼種別の制限値（告示の式より緩いもの）:
  Limits of cold-formed boxes by grade, where looser than the Notice's formula
FA の制限値: Limit for FA
FB の制限値: Limit for FB
FC の制限値: Limit for FC
幅厚比の規定によらない理由: Reason for departing from the width-thickness limits
下記の部材は、幅厚比の制限値を超えています。規定によらないとする理由について、その根拠となる計算または資料をお示しください。:
  These members are over the width-thickness limit. Please submit the calculation or other grounds behind the
  stated reason for departing from it.
下記の梁は、幅厚比の制限値を超えています。地震時に塑性化しない梁とする場合は、その根拠をご説明ください。:
  These beams are over the width-thickness limit. If they are taken not to yield in an earthquake, please
  explain why.
下記の部材は、告示の式による幅厚比の制限値をわずかに超えています。用いた制限値と、その根拠をご説明ください。:
  These members are just over the notice's width-thickness limit. Please state the limit that was used, and its
  grounds.
