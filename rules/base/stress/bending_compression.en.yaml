圧縮と曲げの許容応力度: Allowable stress in compression and bending
各荷重ケースの各検定位置で、座屈と横座屈を考慮した許容応力度に対する、圧縮と二軸曲げの応力度の比の和を 1 以下とする。:
  In each load case and at each station, compression and biaxial bending together stay within the allowable
  stresses for buckling and lateral buckling.
圧縮側: Compression side
引張側: Tension side
引張専用のブレースに圧縮力が与えられています。軸力の符号と解析モデルを確かめてください。:
  A tension-only brace is given compression. Check the sign of the force and the analysis model.
どの荷重ケースでも軸力は引張です。: The axial force is tension in every load case.
横座屈しないとした場合: Even with no lateral buckling
記載の位置の間: Between the given positions
参考：原典の式(7.3)の値（判定には用いない）: For reference, (7.3) as printed; not used for the verdict
圧縮力がありません。: There is no compression.
原典の式(7.3) は曲げ応力度も fc で除しており、fb < fc のとき危険側で、式(7.5) とも一致しない。判定は式(7.5) による。:
  The source's (7.3) divides the bending stress by fc too. That is unsafe when fb < fc and disagrees with (7.5),
  which the verdict follows.
材端・中央・補剛点・最大曲げの位置と、入力された位置ごとに、同じ断面に生じる応力を足し合わせる。梁の横補剛は、圧縮側のフランジを拘束すると分かる位置でだけ有効とする。:
  Forces that act at one section are added, at the ends, the middle, the brace points, the peaks and each
  position given. A beam's brace counts only where it is known to hold the compressed flange.
せん断力が放物線と合う3点の曲げモーメントは、等分布荷重によるものとする。合わなければ、部材の途中の荷重は同じ向きとする。:
  Three moments whose shear fits a parabola are taken to come from a uniform load. Otherwise the loads on the
  span are taken to act in one sense.
圧縮と曲げの応力度比: Ratio in compression and bending
軸力が圧縮または 0: The axial force is compression or zero
引張ブレースに圧縮力が生じています。解析モデルでの扱いをご説明ください。:
  A tension-only brace carries compression. Please explain how the analysis treats it.
