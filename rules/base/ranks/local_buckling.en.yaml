板要素の幅厚比が大きく、全断面を有効とした応力度に達する前に局部座屈するおそれがあります。有効断面または補剛材による検討を確かめてください。:
  A plate is so slender that it may buckle locally before the whole section reaches this stress. Look for a
  check on the effective section, or for stiffeners.
ウェブの幅厚比が大きく、許容せん断応力度に達する前に座屈するおそれがあります。スチフナとウェブの座屈の検討を確かめてください。:
  The web is so slender that it may buckle before it reaches the allowable shear. Look for stiffeners and a
  check of web buckling.
局部座屈のおそれのある板が圧縮を受ける: A plate that may buckle locally is compressed
座屈のおそれのあるウェブがせん断力を受ける: A web that may buckle takes shear
全断面を有効とできる幅厚比に対する比: Plate slenderness over the most at which the whole section counts
フランジの内法によるウェブの幅厚比: Slenderness of the web between the flanges
一縁で支持された板の幅厚比の上限: Limit of a plate held on one edge
二縁で支持され圧縮を受ける{plate}の幅厚比の上限: Limit of a compressed {plate} held on both edges
曲げを受けるウェブの幅厚比の上限: Limit of a web in bending
ウェブの幅厚比の上限: Limit of the web
圧縮材とみなす軸力比 0.15 は、柱の細長比の区分（表7.1）にならった本プログラムの解釈である。角形鋼管のウェブは、梁以外の部材や弱軸まわりの曲げでは、全幅に圧縮を受け得る。:
  That an axial ratio of 0.15 makes a compression member is this program's reading, after the classes of column
  slenderness (Table 7.1). A box's web may be wholly in compression under weak-axis bending, or if it is no beam's.
弱軸まわりの曲げを受ける: It is bent about its weak axis
板要素の幅厚比が大きく、許容応力度に達する前に局部座屈するおそれがあります。局部座屈に対する検討をお示しください。:
  A plate is so slender that it may buckle before the allowable stress. Please show the check of local buckling.
ウェブの幅厚比が大きく、許容せん断応力度に達する前に座屈するおそれがあります。ウェブの座屈の検討をお示しください。:
  The web is so slender that it may buckle before the allowable shear stress. Please show the check of its
  buckling.
