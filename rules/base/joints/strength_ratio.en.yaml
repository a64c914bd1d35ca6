冷間成形角形鋼管柱の柱梁耐力比: Column-to-girder strength at cold-formed box columns
梁が柱より先に降伏するよう、ルート2では、各接合部で柱の曲げ耐力の和を梁の曲げ耐力の和の 1.5 倍以上とする。ルート3の STKR 柱も同じである。ルート3の BCR・BCP 柱は、階ごとに崩壊形を判定する。:
  So that girders yield before columns, on route 2 the columns at each joint are together at least 1.5 times
  as strong in bending as the girders. So are STKR columns on route 3. With BCR and BCP on route 3, the
  mechanism is judged floor by floor.
ルート2でもルート3でもありません。: The building uses neither route 2 nor route 3.
接合部の柱が挙げられていません。: No column is listed at the joint.
厚さ 6 mm 以上の冷間成形角形鋼管の柱がありません。: No column here is a cold-formed box 6 mm or thicker.
ルート3の BCR・BCP 柱は、階ごとの崩壊形の判定で検定します。:
  On route 3, BCR and BCP columns are checked by the mechanism of the whole floor.
この節点には、鉄骨でない部材、通し材、半剛の材端、斜めの梁、節点の近くで終わる部材、剛接合の小梁、または材端条件をモデルから変えた部材があります。材端の耐力の単純な和では判定できません。:
  A member here is not steel, runs through, has a spring, is skew, just misses the node, is a rigid small
  beam, or has other ends than in the model. A plain sum of end strengths cannot judge the joint.
この規定の対象となる方向に、剛接合の大梁がありません。:
  No rigid girder runs in a direction that the rule covers.
柱梁耐力比: Ratio of column to girder strength
軸力がないときの柱梁耐力比: Ratio of column to girder strength without axial force
梁の曲げ耐力の和（大きい方向）: Sum for the girders, the larger direction
接合部ごとに確かめる方向（{direction}）: Each joint is checked, {direction}
階ごとに判定する: It is judged by the floor
柱に必要な曲げ耐力の和: Sum that the columns must reach
軸力がないときの柱の曲げ耐力の和: Sum for the columns without axial force
軸力によらず不足する: Too weak whatever the axial force
規定は満たしませんが、特別な調査・研究が示されています。その妥当性を判断してください。:
  The rule is not met, but a special study is cited. An engineer must judge it.
この接合部では柱が先に降伏します。階全体で局部崩壊形となるなら、柱の耐力を低減した保有水平耐力でも必要値を満たすことを確かめてください。:
  At this joint the columns yield first. If the floor as a whole forms a storey mechanism, confirm that the
  capacity is still met with the columns' strength reduced.
ルート3でも、STKR 柱は柱梁耐力比 1.5 以上とするとされています。この規定は告示の本文で確認していないため、告示で確かめてください。:
  On route 3 too, STKR columns are said to need a ratio of 1.5. The rule was not confirmed in the Notice's
  text, so check it there.
告示は「材端に生じうる最大の曲げモーメント」の式を定めていない。梁は F·Zp、柱は軸力で低減した F·Zp とし、2 方向を別々に確かめる。スラブの合成効果と斜め方向の入力は含めない。軸力を無視しても不足するときは、その比 ΣMpc0/ΣMpb で判定する。:
  The notice gives no formula for the largest moment that an end can reach. It is taken as F·Zp, reduced by
  axial force in a column, in each of two directions. Composite action and diagonal loading are left out.
  Where the columns fall short even without axial force, that ratio, ΣMpc0/ΣMpb, decides.
柱の地震時軸力には、長期軸力に地震力による軸力の 1.5 倍を加えた値を与えること（第三者の実装が引くマニュアルによる）。:
  Give as a column's seismic axial force the long-term force plus 1.5 times that from the earthquake, after
  the manual as a third-party implementation cites it.
最上階の柱頭と1階の柱脚は対象外である。地階がある建物では、1階の柱脚の接合部を「最下階の柱脚」と指定する。:
  The heads of top-storey columns and the feet of first-storey ones are exempt. Over a basement, mark the
  joints at those feet as bases.
下記の接合部では、柱の曲げ耐力の和が、梁の耐力の 1.5 倍とパネルの耐力の 1.3 倍のうち小さい方に足りません。階の崩壊形の判定と、局部崩壊形となる場合は柱の耐力を低減した保有水平耐力の検討をお示しください。:
  At these joints the columns' strength is under the lesser of 1.5 times the beams' and 1.3 times the panel's.
  Please show which mechanism forms and, for a storey mechanism, the ultimate capacity with the columns'
  strengths reduced.
下記は規定を満たしていません。根拠とされた特別な調査・研究の内容をお示しください。:
  The following do not meet the provision. Please submit the special study that is relied on.
