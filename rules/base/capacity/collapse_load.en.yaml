材料強度の割増しを含む崩壊時の層せん断力（{direction}）:
  Storey shear at collapse with the increase in strength, {direction}
計算書の保有水平耐力と崩壊荷重の比較: The designer's capacity against the collapse load
保有水平耐力は、材料強度によって計算する。計算書の値が、モデルの増分解析で求めた崩壊時の層せん断力を超えないことを確かめる。:
  The capacity is calculated from the material strengths. The designer's figure should not exceed the storey
  shear at which the model collapses in our push-over.
計算書の保有水平耐力と増分解析の結果がそろっていません。:
  There is not both a designer's capacity and a push-over.
計算書の保有水平耐力が、増分解析による崩壊荷重を超えています。材料強度の割増し、スラブの合成効果、剛域、外力分布で説明できるかを確かめてください。:
  The designer's capacity exceeds our collapse load. Check whether an increase in strength, composite slabs,
  rigid zones or the distribution of forces explains it.
計算書の保有水平耐力が、当方の増分解析による崩壊荷重を超えています。材料強度、スラブの合成効果、剛域、外力分布の設定をご説明ください。:
  The book's ultimate capacity exceeds the collapse load of our push-over. Please state the material strengths,
  composite action, rigid zones and load pattern that were used.
