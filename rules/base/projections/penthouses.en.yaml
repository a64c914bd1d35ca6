地階を除く階数が 4 以上、または高さが 20 m を超える:
  It has four storeys or more above ground, or is over 20 m high
局部震度による塔屋: A penthouse that takes the local coefficient
水平震度 1.0Z による層せん断力: Storey shear at a coefficient of 1.0Z
屋上から突出する部分の地震力: Earthquake on parts that rise above the roof
4階建て以上または高さ 20 m 超の建築物では、屋上から 2 m を超えて突出する部分を、水平震度 1.0Z 以上で計算する。:
  In a building of four storeys or more, or over 20 m, a part that rises more than 2 m above the roof is
  designed for a horizontal coefficient of at least 1.0Z.
4階建て以上または高さ 20 m 超の建築物の、2 m を超える突出部ではありません。:
  This is no part over 2 m high on a building of four storeys or more, or over 20 m.
水平震度 1.0Z を満たします。この規定は告示の本文で確認していないため、告示で確かめてください。:
  A coefficient of 1.0Z is met. The rule was not confirmed in the Notice's text, so check it there.
水平震度 1.0Z に足りません。別に局部震度で検討しているかを確かめてください。この規定は告示の本文で確認していません。:
  It falls short of 1.0Z. Check whether it was studied apart. The rule was not confirmed in the Notice's text.
屋外階段など、外壁から突出する部分は別に確かめること。:
  Check outside stairs and other parts that stand out from the walls separately.
4階建て以上または高さ 20 m 超かどうかが分かりません。:
  It is not known whether the building has four storeys or is over 20 m high.
塔屋の設計用の層せん断力が、水平震度 1.0Z による値に足りません。局部震度による検討をお示しください。:
  The penthouse's design shear is below that for a seismic coefficient of 1.0Z. Please show the check with the
  local coefficient.
