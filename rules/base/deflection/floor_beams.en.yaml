平成12年建設省告示第1459号（使用上の支障が起こらないことの確認）:
  Notice No. 1459 of 2000 (serviceability)
平12建告1459号: Notice 1459
建設省: Ministry of Construction
2000年（平19国交告621号までの改正を含む写し）: 2000, in a copy amended to Notice 621 of 2007
その後の改正は確認していない。: Later amendments were not checked.
たわみ: Deflection
たわみの検定に用いる有効長さ: Effective length for deflection
部材長と異なる場合のみ。: Only where it differs from the member's length.
床を支えない梁: Carries no floor
屋根だけを支える梁など。建物（project）に指定すると、すべての梁に及びます。:
  Such as a beam that carries only a roof. Stated for the project, it holds for every beam.
床を支えないと明記のない梁は、床面に用いる梁とした。:
  A beam or girder not stated to carry no floor is taken as a floor beam.
大梁: Girder
小梁: Beam
梁の有効長さ: Effective length
鉛直方向の梁せい: Depth as the beam stands
梁せいが有効長さの 1/15 を超える: Deeper than 1/15 of the effective length
たわみの確認が必要: A deflection check is needed
たわみの入力がある: Some deflection is given
床梁のたわみ: Deflection of floor beams
たわみの上限: Deflection limit
鉄骨の梁の変形増大係数は 1。: The creep factor of a steel beam is 1.
梁せいが有効長さの 1/15 を超えるため、たわみの確認は不要です。:
  It is deeper than 1/15 of its effective length, so no deflection check is needed.
床梁のたわみの入力: Deflections of floor beams are given
たわみの入力があるため、梁ごとに検定しています。:
  Deflections are given, so each beam is checked on its own.
たわみの確認が必要な床梁はありません。: No floor beam needs a deflection check.
固定荷重と積載荷重（地震用の値でよい）による最大値（絶対値）。梁せいが有効長さの 1/15 を超える梁と、「床を支えない梁」（carries_no_floor）とした梁には不要です。:
  The largest under dead and live load (the seismic live load will do), as a magnitude. Not needed for a
  beam deeper than 1/15 of its effective length, or one stated to carry no floor (carries_no_floor).
使用上の支障を防ぐため、梁せいが有効長さの 1/15 以下の床梁は、たわみを有効長さの 1/250 以下とする。:
  For serviceability, a floor beam no deeper than 1/15 of its effective length deflects at most 1/250 of
  that length.
この梁のたわみは検定していません。どの梁にもたわみの入力がないため、建物の「床梁のたわみの入力」の一項目にまとめています。:
  This beam's deflection is not checked. No beam has one in the input, so a single item for the building
  stands for them all.
途中の交点を支点とみた短いスパンでは満たしません。たわみの検定に用いる有効長さを確かめてください。:
  It is not met over the shorter span that a junction along it may give. Confirm the effective length for
  deflection.
有効長さは、deflection_length がなければ部材長とする。片持ち梁も同じである。梁せいが変わる梁は、最も小さいせいで確認の要否を決める。:
  The effective length is the member's length unless deflection_length is given, for a cantilever too. Where
  the depth changes, the least depth decides whether a check is needed.
たわみの確認が必要な床梁があるのに、たわみの入力が一つもない場合は、この一項目で示す。:
  Where some floor beams need a deflection check and the input gives no deflection at all, this one item
  stands for them.
梁せいが有効長さの 1/15 以下の梁がありますが、たわみの入力がありません。:
  Some beams are no deeper than 1/15 of their effective length, and no deflection is given.
確認の要否を決めるスパン: The span that decides whether a check is needed
この梁の端の柱は、梁の上に立つだけで支点ではありません。スパン全体のたわみと有効長さを確かめてください。:
  The column at its end only stands on it, and is no support. Confirm the deflection and the effective length of
  the whole span.
梁の端の柱は梁の上に立っており、支点になりません。スパン全体でのたわみの検討をお示しください。:
  The column at the beam's end stands on the beam, and does not support it. Please show the deflection of the
  whole span.
