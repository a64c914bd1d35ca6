重心・剛心とねじり剛性: Centres of mass and rigidity, and torsional stiffness
重心は長期軸力から、剛心は各構面の水平剛性から求める。弾力半径は、剛心まわりのねじり剛性を 水平剛性で割った値の平方根とする。:
  The centre of mass follows from the long-term axial forces, and that of rigidity from the frames' stiffness.
  The elastic radius is the root of the torsional stiffness about it over the lateral stiffness.
構面ごとの剛性の入力がありません。: The stiffness of each frame is not given.
重心の位置（{direction}加力）: Centre of mass, for loading along {direction}
剛心の位置（{direction}加力）: Centre of rigidity, for loading along {direction}
剛心まわりのねじり剛性: Torsional stiffness about the centre of rigidity
構面から求めた偏心率（{direction}加力）: Eccentricity ratio from the frames, for loading along {direction}
計算書の偏心率が、構面の剛性と軸力から求めた値を下回ります。重心、剛心と主軸の向きを確かめてください。:
  The designer's eccentricity is below what the frames' stiffness and axial forces give. Confirm the centres
  and the principal axes.
層間変形角の算定に用いた地震力: The force that gave the drift
層間変位は令第88条第1項の地震力で求める。その最大値は、層せん断力を階の水平剛性で割った値を下回らない。:
  Drift is found under the seismic force of Article 88(1). Its greatest value is at least the storey's shear
  over its stiffness.
剛性から求めた層間変形角（{direction}）: Drift angle from the stiffness, {direction}
計算書の層間変形角が、層せん断力と剛性から求めた値を下回ります。算定に用いた地震力を確かめてください。:
  The designer's drift is below what the storey's shear and stiffness give. Confirm the force that was used.
"{direction}の構面（1 または 0）": A frame along {direction} (1 or 0)
階の水平剛性（{direction}）: Lateral stiffness of the storey, {direction}
両方向の構面が必要です。: Frames along both directions are needed.
構面: Frames
構面ごとの剛性と軸力: Stiffness and axial force of each frame
通りごとに一行。すべての柱が、各方向で一つの構面に入るようにします。モデルと床荷重があれば不要です。:
  A row for each grid line, so that every column is in one frame of each direction. A model and floor loads
  make it needless.
通り: Grid line
構面に直交する向きの座標: Coordinate across the frame
構面の水平剛性: Lateral stiffness of the frame
柱の長期軸力の和: Long-term axial force of its columns
計算書の偏心率が、構面の剛性と軸力から求めた値を下回っています。根拠をお示しいただくか、図書を補正してください。:
  The book's eccentricity is below what the frames' stiffnesses and axial forces give. Please give the grounds,
  or correct the documents.
計算書の層間変形角が、層せん断力と剛性から求めた値を下回っています。根拠をお示しいただくか、図書を補正してください。:
  The book's drift is below what the storey shear and the stiffness give. Please give the grounds, or correct
  the documents.
