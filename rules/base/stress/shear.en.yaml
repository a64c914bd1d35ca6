せん断の許容応力度: Allowable stress in shear
各荷重ケースの各検定位置で、二つの主軸方向のせん断応力度を許容せん断応力度以下とする。:
  In each load case and at each station, the shear stress along each principal axis stays within the allowable
  shear stress.
材の本数: Pieces
せん断を負担する断面積: Shear area
せん断応力度: Shear stress
せん断応力度（弱軸方向）: Shear stress, weak direction
材端モーメントの差から求まるせん断力は、入力されたせん断力を大きく上回り、許容せん断力も超えます。応力と符号を確かめてください。:
  The shear that the end moments imply is well above the one given, and over the allowable shear. Check the
  forces and their signs.
H形断面のせん断力はフランジ間のウェブが負担し、弱軸方向は両フランジが負担して最大値を平均の 1.5 倍とする。角形鋼管は辺の長さで断面積を分け、円形鋼管は合力を断面積の半分で負担する。:
  An H takes shear on the web between its flanges, and weak-direction shear on its flanges with a peak of 1.5
  times the mean. A box shares its area by side length. A pipe takes the resultant on half its area.
ウェブ（円形鋼管は全周）が負担するせん断力: Shear on the web, or on a whole pipe
検定するせん断力: Shear checked
せん断力の記載がない位置では、部材の最大のせん断力を用いた。:
  Where the shear is not given, the member's largest is used.
断面が位置により異なる: The section changes along the member
材端の曲げモーメントから求めたせん断力が、記載のせん断力を大きく上回り、許容せん断力も超えています。根拠をお示しいただくか、図書を補正してください。:
  The shear that the end moments give is far above the stated one, and exceeds the allowable shear. Please give
  the grounds, or correct the documents.
