ブレース端部: Brace end
ブレース端部の保有耐力接合: Full-strength brace ends
水平力を負担するブレースの軸部が降伏するまで、端部と接合部が破断しないようにする。:
  The ends and connections of a brace that takes horizontal force do not fracture before the brace yields.
軸部の有効断面: Effective section of the brace
接合部: Connection
安全率: Safety factor
破断応力度: Fracture stress
必要な破断耐力: Fracture strength required
軸部の有効断面の破断耐力: Fracture strength of the effective section
ブレース端部の有効断面積は、ボルト孔と突出脚の無効部分を除いて求めた（式は未確認）。:
  A brace end's effective area is found by taking off its holes and the idle part of its outstanding legs
  (formula not confirmed).
接合部の破断耐力: Fracture strength of the connection
ブレース接合部の破断耐力は、ボルト、はしあき、ガセットプレート、溶接の最小値とした（式は未確認）。ガセットプレートの鋼種はブレースと同じとした。:
  A brace connection breaks at the least of its bolts, end distance, gusset and welds (formulas not
  confirmed). The gusset has the brace's grade.
有効断面積が軸部の全断面積を超えています。補強の内容を確かめてください。:
  The effective area exceeds the brace's gross area. Confirm how the end is reinforced.
詳細から求めた耐力は必要な値を満たしますが、その式は出典の本文で確認していません。設計者の計算と照合してください。:
  The strengths from the details suffice, but their formulas were not confirmed in a source. Compare them with
  the designer's.
保有耐力接合ではありません。ルート3では、接合部の破断を保有水平耐力と Ds に反映しているかを確かめてください。:
  The connection is not full-strength. On route 3, confirm that its fracture is allowed for in the lateral
  capacity and in Ds.
破断しないことの確認は告示の本文による。式 Aj·σu ≥ α·Ag·F、α = 1.2、および詳細から耐力を求める式は、出典の本文で確認していない。:
  The duty was read in the notices. The formula Aj·σu ≥ α·Ag·F, α = 1.2 and the formulas for the details were
  not confirmed in a source.
ブレース端部の有効断面積が、軸部の全断面積を超えています。算定の根拠と、補強がある場合はその内容をお示しください。:
  The effective area at the brace's end exceeds the gross area of the brace. Please show how it was found, and
  any reinforcement.
下記の接合部は、保有耐力接合の条件を満たしていません。接合部の破断を保有水平耐力と Ds にどう反映したかをご説明ください。:
  These connections are not of full strength. Please explain how the ultimate capacity and Ds allow for their
  fracture.
