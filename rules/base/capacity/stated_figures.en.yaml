標準せん断力係数（保有水平耐力計算）: Standard shear coefficient for ultimate capacity
計算書の剛性率（{direction}）: Designer's Rs, {direction}
計算書の Fs（{direction}）: Designer's Fs, {direction}
計算書の Fe（{direction}）: Designer's Fe, {direction}
計算書の Fes（{direction}）: Designer's Fes, {direction}
計算書の Qud（{direction}）: Designer's Qud, {direction}
計算書の Qun（{direction}）: Designer's Qun, {direction}
形状係数 Fes: Shape factor Fes
Fes = Fs·Fe とする。Fs は剛性率が 0.6 未満のとき 2 − Rs/0.6、Fe は偏心率 0.15 で 1.0、0.3 以上で 1.5 とする。計算書の値がこれを下回らないことを確かめる。:
  Fes = Fs·Fe. Fs is 2 − Rs/0.6 where the stiffness ratio is under 0.6; Fe runs from 1.0 at an eccentricity of
  0.15 to 1.5 at 0.3. The designer's figures must be no less.
Fs（{direction}）: Fs, {direction}
照合する計算書の値の入力がありません。: The designer's figure is not given, so there is nothing to compare.
Fe（{direction}）: Fe, {direction}
Fes（{direction}）: Fes, {direction}
計算書の値が、層間変形角と偏心率から求めた値を下回ります。加力の向きや、非構造壁の有無による違いかを確かめてください。:
  The designer's figure is below the one from the drifts and eccentricities. Check whether the sense of
  loading, or non-structural walls, explain it.
計算書の必要保有水平耐力: The designer's required capacity
必要保有水平耐力は、標準せん断力係数を 1.0 以上とした Qud に、部材群の種別による Ds と Fes を乗じて求める。計算書の値がこれを下回らないことを確かめる。:
  The capacity required is Qud, with a standard shear coefficient of at least 1.0, times Fes and the Ds of the
  groups' ranks. The designer's figures must be no less.
標準せん断力係数: Standard shear coefficient
Qud（{direction}）: Qud, {direction}
Qun（{direction}）: Qun, {direction}
計算書の Qud または Qun が、再計算した値を下回ります。その根拠を確かめてください。:
  The designer's Qud or Qun is below ours. Confirm its grounds.
計算書の形状係数が、層間変形角と偏心率から求めた値を下回っています。根拠をお示しいただくか、図書を補正してください。:
  The book's shape factor is below what the drifts and eccentricities give. Please give the grounds, or correct
  the documents.
計算書の Qud または Qun が、当方で求めた値を下回っています。根拠をお示しいただくか、図書を補正してください。:
  The book's Qud or Qun is below ours. Please give the grounds, or correct the documents.
