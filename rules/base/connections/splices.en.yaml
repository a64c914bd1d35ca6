継手の保有耐力接合: Full-strength splices
柱と梁の継手は、材端が十分に塑性化するまで、曲げとせん断で破断しないようにする。:
  A splice of a column or girder does not fracture in bending or shear before the member's ends have hinged.
全断面の完全溶込み溶接は、母材と同じ強度をもちます。:
  A full-penetration weld of the whole section is as strong as the member.
曲げ: Bending
せん断: Shear
曲げの安全率: Safety factor in bending
必要な最大曲げ耐力: Ultimate moment required
必要な最大せん断耐力: Ultimate shear required
継手の最大曲げ耐力: Ultimate moment of the splice
継手の最大せん断耐力: Ultimate shear of the splice
保有耐力接合ではありません。ルート3では、接合部の破断を保有水平耐力と Ds に反映しているかを確かめてください。:
  The connection is not full-strength. On route 3, confirm that its fracture is allowed for in the lateral
  capacity and in Ds.
全塑性曲げモーメントに対しては足りません。塑性化する領域の外なら、継手位置の応力で確かめてください。:
  It falls short of the plastic moment. Outside the yielding zone, confirm it for the moment at the splice.
安全率と、母材・添板・ウェブのはしあきで決まる耐力は、一貫計算プログラムの出力値を再現するが、出典の本文では確認していない。ボルトとフランジのはしあきで決まる耐力は未確認。:
  The safety factors, and the strengths set by the member, the plates and the web's end distance, reproduce a
  design program's output; no source text was read. Those set by the bolts and the flange's end distance are
  not confirmed.
H形断面の強軸まわりについて検定する。添板の鋼種は母材と同じとし、軸力は考えない。:
  It is for the strong axis of an H section. The plates have the member's grade, and axial force is left out.
詳細から求めた最大曲げ耐力: Ultimate moment from the details
フランジの孔を除いた塑性断面係数: Plastic modulus net of the flanges' holes
フランジ接合部の破断耐力（添板、ボルト、はしあき）:
  'Strength of a flange''s joint: plates, bolts, end distance'
ウェブボルト1本の破断耐力（ボルト、はしあき）: "Strength of one web bolt: shear, end distance"
中立軸からウェブボルトまでの距離の和: Sum of the web bolts' distances from the neutral axis
詳細から求めた最大せん断耐力: Ultimate shear from the details
下記の接合部は、保有耐力接合の条件を満たしていません。接合部の破断を保有水平耐力と Ds にどう反映したかをご説明ください。:
  These connections are not of full strength. Please explain how the ultimate capacity and Ds allow for their
  fracture.
継手の曲げまたはせん断の最大耐力が、部材の全塑性曲げモーメントから求めた必要値に足りません。継手が塑性化する領域の外にある場合は、継手位置の応力による検討をお示しください。:
  The splice's ultimate moment or shear is below what the member's plastic moment requires. If it lies outside
  the hinge zone, please show the check on the forces at the splice.
