接合部パネル: Panel zone
接合部パネルの降伏: Yielding of a panel zone
短期の応力で、柱梁接合部のパネルモーメントが降伏耐力を超えないこと。:
  Under short-term forces, the moment on a panel zone stays within its yield strength.
H形断面の強軸方向、正方形の角形鋼管、円形鋼管以外のパネルは扱っていません。:
  Only panels of an H about its strong axis, a square box or a pipe are covered.
パネルモーメント: Panel moment
パネルの降伏耐力: Yield strength of the panel
パネルの軸力比: Axial ratio of the panel
柱フランジの板厚中心間距離: Distance between the column flanges' centres
パネルの板厚: Thickness of the panel
板厚の指定がないパネルは、柱と同じ板厚とした。: A panel with no thickness given has the column's.
パネルの有効体積: Effective volume of the panel
計算書の応力の丸めによる検定比の幅: How far a book's rounding of the forces can move the ratio
せん断の形状係数: Shape factor for shear
パネルが短期の応力で降伏します。告示に式の定めはありません。変形と保有水平耐力への影響を確かめてください。:
  The panel yields under short-term forces. No notice sets a formula. Confirm what it does to drift and to the
  lateral capacity.
左右の梁のフランジがそろう接合部についての式である。: The formula is for girders whose flanges line up.
パネルの板厚（補強板を含む）: Thickness of the panel, with any doubler
パネルの応力: Forces on the panel
方向と荷重ケースごとに一行。地震時のように左右の曲げモーメントが足し合わさる向きを、同じ符号とします。柱のせん断力は、それを減らす向きを同じ符号とします。:
  One row for each direction and case. Moments that add, as in an earthquake, have one sign, and so have
  column shears that relieve them.
荷重ケース: Load case
梁フランジの板厚中心間距離: Distance between the girder flanges' centres
パネルの軸力: Axial force in the panel
左の梁端の曲げモーメント: Moment of the left girder
右の梁端の曲げモーメント: Moment of the right girder
上の柱のせん断力: Shear of the column above
下の柱のせん断力: Shear of the column below
当方の計算では、接合部パネルが短期の応力で降伏します。架構の変形と耐力への影響をご説明ください。:
  By our calculation, the panel zone yields under short-term forces. Please explain the effect on the frame's
  drift and strength.
