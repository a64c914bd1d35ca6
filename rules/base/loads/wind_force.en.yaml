見付幅（{direction}の風）: Width that meets the wind, {direction}
計算書の風圧力による層せん断力（{direction}）: Designer's storey shear from wind, {direction}
風圧力の高さ方向の分布係数: Height factor of the wind pressure
風上と風下の壁面を合わせた風圧力: Wind pressure on the windward and leeward walls together
閉鎖型の建築物では、内圧は風上と風下で打ち消し合う。:
  In a closed building the inner pressure cancels between the two walls.
屋根の吹上げ: Suction on the roof
その階の壁面が受ける風圧力（{direction}）: Wind on the storey's own walls, {direction}
風圧力による層せん断力（{direction}）: Storey shear from wind, {direction}
風圧力による層せん断力: Storey shear from wind
風圧力は速度圧に風力係数を乗じて求める。閉鎖型の建築物の風力係数は、風上の壁面で 0.8kz、風下の壁面で −0.4 とする。:
  'Wind pressure is the velocity pressure times a force coefficient: on a closed building, 0.8kz on the
  windward wall and −0.4 on the leeward.'
照合する計算書の層せん断力の入力がありません。:
  The designer's storey shear is not given, so there is nothing to compare.
閉鎖型の直方体として求めた値を下回ります。受圧面積、建築物の形状、遮へいによる低減を確かめてください。:
  It is below the figure for a closed box. Check the exposed area, the building's shape and any reduction for
  shelter.
各階の壁面には、その上端の高さの kz を用いる。パラペットと勾配屋根が受ける風圧力は含めない。:
  Each storey's walls take kz at their top. Wind on parapets and pitched roofs is left out.
閉鎖型の屋根で最も大きい負の外圧係数を、屋根全体に用いる。勾配屋根も、けた行方向の風には陸屋根と同じである。:
  The greatest suction on a closed building's roof is taken over all of it. Along its ridge, a pitched roof
  counts as flat.
計算書の風圧力による層せん断力が、閉鎖型の直方体として当方で求めた値を下回っています。受圧面積、建築物の形状、遮へいによる低減の扱いをご説明ください。:
  The book's storey shear from wind is below ours for a closed box. Please explain the area, the shape and any
  reduction for shelter.
