壁面と屋根面の風圧力: Wind pressure on walls and roofs
各面の風圧力は、速度圧に風力係数 Cf = Cpe − Cpi を乗じて求める。独立上家は表の Cf による。:
  The pressure on a face is the velocity pressure times Cf = Cpe − Cpi. A free-standing roof has a Cf of its
  own.
面ごとの風圧力の入力がありません。: No pressure on a wall or roof is given.
正圧: Pressure
この面には生じません。: This face has none.
負圧: Suction
表の風力係数による値を下回ります。内圧の扱い、遮へいによる低減、風洞試験を確かめてください。:
  It is below what the tables give. Confirm the internal pressure, any shelter and any wind-tunnel test.
風力係数の最大値: Greatest force coefficient
風力係数の最小値: Least force coefficient
外圧係数の最大値: Greatest external coefficient
外圧係数の最小値: Least external coefficient
独立上家: A free-standing roof
勾配 10 度から 30 度の間の位置: Place between slopes of 10° and 30°
勾配が 30 度を超える独立上家は、告示の表にありません。:
  The Notice's table has no free-standing roof steeper than 30°.
内圧係数: Internal coefficient
内圧係数の最小値: Least internal coefficient
内圧係数の最大値: Greatest internal coefficient
独立上家の風力係数: Force coefficients of free-standing roofs
10 度以下（正）: Up to 10°, positive
10 度以下（負）: Up to 10°, negative
30 度（正）: At 30°, positive
30 度（負）: At 30°, negative
風を受ける面: Faces in the wind
建築物の型式（風力係数）: How the building is enclosed
閉鎖型: Closed
開放型（風上開放）: Open to windward
開放型（風下開放）: Open to leeward
計算書の面ごとの風圧力: The designer's wind pressures, by face
構造骨組用の値。外装材用のピーク風力係数は扱いません。:
  Those for the frame. Peak coefficients for cladding are not covered.
部位: Part
風上壁面: Windward wall
側壁面の風上端部から 0.5a の領域: Side wall, within 0.5a of the windward edge
その他の側壁面と風下壁面: The rest of a side wall, or a leeward wall
陸屋根の風上端部から 0.5a の領域: Flat roof, within 0.5a of the windward edge
勾配屋根の風上面: Pitched roof, windward
その他の陸屋根面と勾配屋根の風下面: The rest of a flat roof, or a leeward slope
独立上家（切妻）の風上屋根: Free-standing gable, windward
独立上家（切妻）の風下屋根: Free-standing gable, leeward
独立上家（翼型）の風上屋根: Free-standing butterfly roof, windward
独立上家（翼型）の風下屋根: Free-standing butterfly roof, leeward
壁面の地盤面からの高さ: Height of the wall above the ground
計算書の正圧: The designer's pressure
計算書の負圧の大きさ: The designer's suction
風圧力が、告示の表の風力係数による値を下回っています。内圧の扱い、遮へいによる低減、風洞試験の有無をご説明ください。:
  The wind pressure is below what the notice's coefficients give. Please explain the internal pressure, any
  reduction for shelter, and any wind tunnel test.
