再計算による応力の留意点: What to bear in mind about the recalculated forces
地震力がない: No earthquake
風圧力がない: No wind
積雪荷重がない: No snow
床のない範囲に面する: Beside an area with no slab
剛床が軸力を負担する: The rigid floor takes its axial force
局部震度を受ける: Under a local seismic coefficient
安全側に仮定した積雪で決まる: Governed by snow that is assumed on the safe side
再計算によるたわみが、床のない範囲に面する梁のもの: The recalculated deflection is of a beam beside an area with no slab
再計算に地震力を含めていません。地域係数、地盤種別、標準せん断力係数、高さを与えてください。:
  The recalculation has no earthquake. Give the zone factor, the ground class, Co and the height.
再計算に風圧力を含めていません。基準風速と地表面粗度区分か、省く理由を与えてください。:
  The recalculation has no wind. Give the wind speed and the terrain, or say why it is left out.
再計算に積雪荷重を含めていません。垂直積雪量か、省く理由を与えてください。:
  The recalculation has no snow. Give its depth, or say why it is left out.
モデルでは、この梁に床がないか、床のない区画に面しています。吹抜けであれば「床のない区画は吹抜けである」とし、階段や屋根が載るなら荷重を加えてください。:
  In the model this beam has no slab, or borders a bay with none. If that is open, state open_bays_confirmed; if a stair or a roof rests there, add its load.
剛床としたため、ブレースから受ける軸力が再計算に現れません。軸力を含めた検定を、計算書で確かめてください。:
  The rigid floor hides the axial force that this member takes as part of the bracing. Confirm that the designer checks it with that force.
積雪荷重を安全側に仮定した再計算では満たしません。屋根の長さ、構造、雪止めの有無を与えると判定できます。:
  Not met with the snow that the recalculation assumed on the safe side. The roof's length, its structure and whether it has snow guards would settle it.
塔屋に水平震度 1.0Z を作用させた再計算では満たしません。この規定は告示の本文で確認していません。:
  Not met with the penthouse under a coefficient of 1.0Z. That rule was not confirmed in the Notice's text.
塔屋に水平震度 1.0Z を作用させた当方の再計算では、許容応力度を超えます。塔屋の設計に用いた地震力と、下記の部材の検定をお示しください。:
  In our recalculation with a seismic coefficient of 1.0Z on the penthouse, the allowable stress is exceeded.
  Please show the seismic force that the penthouse was designed for, and the check of these members.
