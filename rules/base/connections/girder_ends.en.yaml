梁端仕口: Girder end
梁端仕口の保有耐力接合: Full-strength girder ends
梁端が十分に塑性化するまで仕口が破断しないよう、仕口の最大曲げ耐力を梁の全塑性曲げモーメントの α 倍以上とする。:
  So that a girder can hinge before its connection fractures, the connection's ultimate moment is at least α
  times the girder's plastic moment.
曲げ: Bending
せん断: Shear
内法長さかせん断耐力の入力がなく、せん断は検定していません。:
  With no clear span or ultimate shear, shear is not checked.
安全率: Safety factor
必要な最大曲げ耐力: Ultimate moment required
仕口の最大曲げ耐力: Ultimate moment of the connection
仕口の最大せん断耐力: Ultimate shear of the connection
保有耐力接合ではありません。ルート3では、接合部の破断を保有水平耐力と Ds に反映しているかを確かめてください。:
  The connection is not full-strength. On route 3, confirm that its fracture is allowed for in the lateral
  capacity and in Ds.
告示は、破断による急激な耐力低下がないことだけを求める。α は第三者の実装1件と一貫計算プログラムの出力が技術基準解説書の値とするもので、本文では確認していない。鋼構造接合部設計指針の値はこれ以上とされる。:
  The notices ask only that fracture cause no sudden loss of strength. A third-party implementation and a
  design program's output give α as the commentary's; the text was not read. The AIJ connection guide's
  figures are said to be as large or larger.
フランジは完全溶込み溶接で、柱側にダイアフラムまたはスチフナがあるものとする。詳細の入力がなければ、設計者の最大曲げ耐力をそのまま用いる。:
  The flanges have full-penetration welds, with a diaphragm or stiffener behind them. With no details, the
  designer's ultimate moment is taken as given.
ウェブの接合: How the web is joined
両面すみ肉溶接: Fillet welds on both sides
完全溶込み溶接: Full-penetration weld
ボルト接合: Bolted
ウェブのすみ肉溶接のサイズ: Size of the web's fillet welds
スカラップの寸法: Size of the scallops
鋼管柱に取り付く: It is on a hollow column
角形鋼管柱の幅: Width of the box column
角形鋼管柱の板厚: Wall of the box column
柱の基準強度: Standard strength of the column
設計者のウェブ接合部の無次元化曲げ耐力: Designer's m of the web connection
詳細から求めた最大曲げ耐力: Ultimate moment from the details
ウェブ接合部の最大曲げ耐力: Ultimate moment of the web connection
ウェブ接合部の無次元化曲げ耐力: Share of the web's moment that the column wall takes
柱の寸法が分からない仕口では、設計者の m を用いた。: Where the column is not known, the designer's m is used.
スカラップを除いたウェブのせい: Depth of the web between the scallops
ウェブのすみ肉溶接ののど断面積: Throat area of the web's fillet welds
詳細から求めた最大せん断耐力: Ultimate shear from the details
下記の接合部は、保有耐力接合の条件を満たしていません。接合部の破断を保有水平耐力と Ds にどう反映したかをご説明ください。:
  These connections are not of full strength. Please explain how the ultimate capacity and Ds allow for their
  fracture.
