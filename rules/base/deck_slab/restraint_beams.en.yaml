デッキ合成スラブによる小梁の横補剛: A deck slab as a beam's lateral restraint
鉛直荷重だけを受ける小梁は、上フランジがスラブに連続して拘束されていれば横座屈せず、fb = ft とできる。:
  A beam under gravity load alone does not buckle laterally if the slab holds its top flange throughout. Then
  fb = ft.
コンクリートが硬化したスラブがなければ、横補剛材とはできません。:
  Without hardened concrete, a deck is no restraint.
吹上げ、片持ち、または負曲げにより、スラブに拘束されない下フランジが圧縮になります。横座屈の検討が必要です。:
  Uplift, a cantilever or hogging compresses the bottom flange, which the slab does not hold. Lateral buckling
  must be studied.
軸圧縮力を受ける小梁は、圧縮が中立軸より上に限られるという前提を満たしません。横座屈の検討が必要です。:
  A beam in axial compression is outside the premise that only the part above the neutral axis is compressed.
  Lateral buckling must be studied.
頭付きスタッドで上フランジが連続して拘束され、鉛直荷重だけを受ける梁は横座屈しません（Q&A が引用する鋼構造限界状態設計指針・解説 3.3.1(2)）。:
  With its top flange held throughout by studs, a beam under gravity load does not buckle laterally (AIJ limit
  state design commentary 3.3.1(2), as the Q&A quotes it).
計算例はH形断面の小梁を対象としています。: The worked method is for H sections.
長期許容引張応力度: Long-term allowable tension
fb = ft となる補剛間隔: Unbraced length at which fb = ft
横補剛に有効なスラブの幅: Width of slab that restrains
焼抜き栓溶接1箇所の長期耐力: Long-term strength of one plug weld
スラブ内のせん断耐力: Shear resistance within the slab
中立軸から縁までの距離: Neutral axis to the outer face
中立軸からフランジ内面までの距離: Neutral axis to the flange's inner face
フランジの圧縮力: Compression in the flange
ウェブの圧縮力: Compression in the web
圧縮側の合力: Compression resultant
スラブに作用する横力: Sideways force on the slab
スラブの有効幅 2L/3 の L は、原典のとおり小梁のスパンとする。:
  L in the effective width 2L/3 is the beam's span, as the source prints it.
Q&A が引用する解説は、よほどの大スパンの梁を除いている。その限界の数値は示されていない。:
  The commentary that the Q&A quotes excepts very long spans. It gives no figure for them.
計算例の ℓb = 3,233 mm は ft を 156 N/mm² に丸めた値で、丸めなければ 3,219 mm となる。:
  The worked example's lb = 3,233 mm comes from ft rounded to 156 N/mm². Unrounded it is 3,219 mm.
下記の小梁は、吹上げ、片持ちまたは負曲げにより、スラブに拘束されない下フランジが圧縮になり得ます。横座屈の検討をお示しください。:
  Uplift, a cantilever or hogging can compress the bottom flange of these beams, which the slab does not hold.
  Please show the check of lateral buckling.
小梁が軸圧縮力を受けるため、スラブによる拘束を前提にできません。横座屈の検討をお示しください。:
  The beam carries axial compression, so the slab cannot be taken to hold it. Please show the check of lateral
  buckling.
