冷間成形角形鋼管柱の崩壊形の判定（ルート3）: Mechanism with cold-formed box columns, route 3
ルート3で BCR・BCP の柱を用いるときは、各床で ΣMpc ≧ Σmin(1.5Mpb, 1.3Mpp) により崩壊形を判定する。満たさない階は、柱の耐力を低減しても保有水平耐力が足りることを確かめる。:
  With BCR or BCP columns on route 3, the mechanism of each floor is judged by ΣMpc ≥ Σmin(1.5Mpb, 1.3Mpp).
  Where that fails, the capacity must still be met with the columns' strength reduced.
ルート3の指定がありません。: Route 3 is not stated.
この方向はルート3ではありません。: This direction does not use route 3.
床の柱の曲げ耐力の和: Sum for the floor's columns
梁またはパネルの耐力による値の和（{direction}）: Sum by the girders or the panels, {direction}
この床には、材端の耐力の単純な和では表せない節点があります。:
  The floor has a joint that a plain sum of end strengths does not describe.
局部崩壊形と判定されます。柱の耐力を 0.75〜0.85 倍に低減した保有水平耐力でも、必要値を満たすことを確かめてください。低減率は告示の本文で確認していません。:
  The floor is judged to form a storey mechanism. Confirm that the capacity is still met with the columns at
  0.75 to 0.85 of their strength. Those factors were not confirmed in the Notice's text.
梁またはパネルの耐力による値（{direction}）: What the girders or the panel can bring, {direction}
パネルの全塑性モーメント（{direction}）: Full plastic moment of the panel, {direction}
パネルは強い方の柱と同じ断面とし、軸力による低下は見込まない。:
  The panel is taken as the stronger column's section, with no reduction for axial force.
判定に含める柱の曲げ耐力の和: Sum for the columns that count
この階の上の床の接合部: Joints in the floor on top
属する階が分かっている: Its storey is known
柱梁接合部: Joint
この階の上の床には、BCR・BCP の柱の接合部の入力がありません。最上階の柱頭は対象外です。:
  No joint of a BCR or BCP column is given in the floor over this storey. The heads of the top storey are
  exempt.
低減しても保有水平耐力が足りる（{direction}）: The reduced capacity is enough, {direction}
局部崩壊形と判定されますが、保有水平耐力の全体を柱の耐力の低減率で減らしても必要値を満たします。低減率は告示の本文で確認していないため、告示で確かめてください。:
  The floor is judged to form a storey mechanism, but the capacity is met even with all of it reduced by the
  columns' factor. That factor was not confirmed in the Notice's text, so check it there.
冷間成形角形鋼管柱の接合部の入力（ルート3）: Joints of cold-formed box columns, route 3
ルート3で厚さ 6 mm 以上の冷間成形角形鋼管を柱に用いるときは、柱と梁の耐力比により崩壊形を判定する。:
  On route 3, cold-formed box columns 6 mm or more thick call for the mechanism to be judged by the strengths
  of columns and girders.
冷間成形角形鋼管の柱がありますが、柱梁接合部の入力がなく、崩壊形を判定していません。計算書の柱梁耐力比を確かめるか、モデルを加えてください。:
  There are cold-formed box columns but no joints, so the mechanism was not judged. Examine the book's
  column-to-girder ratios, or add the model.
ルート3の冷間成形角形鋼管柱がないか、接合部ごと・階ごとに検定しています。:
  There is no cold-formed box column on route 3, or they are checked by joint and by storey.
接合部の入力がない冷間成形角形鋼管柱がある: Cold-formed box columns have no joints
柱の耐力の低減率: Factor on the columns' strength
柱梁耐力比から、局部崩壊形と判定されます。柱の耐力を低減した保有水平耐力の検討をお示しください。:
  The column-to-beam strength ratios indicate a storey mechanism. Please show the ultimate capacity with the
  columns' strengths reduced.
