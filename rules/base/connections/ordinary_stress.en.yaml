平成12年建設省告示第1451号（炭素鋼のボルトのせん断の許容応力度）:
  Notice No. 1451 of 2000 (allowable shear of carbon steel bolts)
告示1451号: Notice 1451
建設省: Ministry of Construction
2000年: "2000"
その後の改正は確認していない。: Later amendments were not checked.
普通ボルトの許容応力度: Allowable stresses of ordinary bolts
普通ボルトの引張応力度を F/1.5 以下、せん断応力度を F/2 以下とする（短期は 1.5 倍）。黒皮ボルトにせん断の許容応力度はない。:
  An ordinary bolt's tension is at most F/1.5 and its shear F/2, times 1.5 short term. A black bolt has no
  allowable shear.
黒皮ボルトには、せん断の許容応力度が定められていません。: No allowable shear is set for a black bolt.
せん断: Shear
引張: Tension
引張とせん断: Tension with shear
ボルトの断面積の合計: Total area of the bolts
ねじ部の有効断面積の指定がないボルトは、軸断面積の 0.7 倍とした。:
  A bolt with no stress area given has 0.7 of its shank's area.
せん断応力度: Shear stress
引張応力度: Tensile stress
許容引張応力度: Allowable tension
許容せん断応力度: Allowable shear
引張とせん断の組合せは政令にない。鋼構造設計規準（2005年）の式として第三者が示すものによる。:
  The Order does not combine tension with shear. The formula is the one that a third party gives as the AIJ's
  of 2005.
ボルトとピンの支圧: Bearing on bolts and pins
ボルトまたはピンが板に及ぼす支圧応力度を、許容応力度以下とする。:
  The bearing of a bolt or pin on a plate stays within its allowable stress.
支圧応力度: Bearing stress
許容支圧応力度: Allowable bearing
満たしますが、支圧の許容応力度の値は告示の本文で確認していません。:
  It is met, but the allowable bearing stresses were not confirmed in the notice.
支圧応力度が許容値を超えます。ただし、許容値は告示の本文で確認していません。:
  The bearing stress is over the limit, which was not confirmed in the notice.
普通ボルトの基準強度: Standard strength of the ordinary bolt
黒皮ボルト（仕上げボルトでない）: Black bolts, not finished
ボルト1本の有効断面積: Stress area of one bolt
支圧を受ける板の厚さ（同じ向きの合計の小さい方）:
  'Thickness in bearing: the lesser sum of the plates that pull one way'
支圧を受ける板の基準強度: Standard strength of the plates in bearing
ピン接合のピン: It is the pin of a hinge
ピンと明記のないものは、ボルト接合とした。: What is not stated to be a pin is a bolt.
長期に対する倍率: Factor on the long-term value
ボルトの支圧応力度が、当方で用いた許容値を超えています。根拠をお示しいただくか、図書を補正してください。:
  The bolts' bearing stress exceeds the allowable stress that we used. Please give the grounds, or correct the
  documents.
