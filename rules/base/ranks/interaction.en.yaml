告示の表の制限値は超えますが、SN材の梁に用いられるフランジとウェブの相関式は満たします。相関式によることが計算書に示されているかを確かめてください。:
  It exceeds the Notice's table, but meets the interaction of flange and web that is used for girders of SN
  steel. See that the calculation relies on it.
SN材のH形断面の梁の幅厚比の係数（フランジ）: Flange coefficient for H girders of SN steel
FA の係数: Coefficient for FA
FB の係数: Coefficient for FB
SN材のH形断面の梁の幅厚比の係数（ウェブ）: Web coefficient for H girders of SN steel
幅厚比の相関式の検定比（{high_rank}）: Ratio by the interaction of the plates, {high_rank}
SN 材（B 種・C 種）のH形断面の大梁: An H girder of SN steel of kind B or C
下記の梁は、告示の表による幅厚比の制限値を超えています。フランジとウェブの相関式による場合は、その検討をお示しください。:
  These beams are over the width-thickness limit in the notice's table. If the interaction formula for flange
  and web was used, please show that check.
