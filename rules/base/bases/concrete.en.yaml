露出形式柱脚の基礎コンクリートの破壊防止: Failure of the concrete under an exposed base
アンカーボルトが降伏するまで、基礎コンクリートに割裂、縁辺の剥落、コーン状の破壊が生じないようにする。:
  The foundation does not split, spall or pull out in a cone before the anchors yield.
既製柱脚の基礎柱形は、製品の認定・評定の仕様によります。図面がそのとおりかは確かめていません。:
  A proprietary base has the pedestal that its approval lays down. That the drawings follow it is not checked.
割裂: Splitting
縁辺の剥落: Spalling at the edge
せん断による端部の剥落: Spalling under shear
コーン状の破壊: Cone failure
アンカーボルトが降伏するときの圧縮力: Compression when the anchors yield
基礎柱形の曲げ方向の長さ: Length of the pedestal in the plane of bending
基礎柱形の幅: Width of the pedestal
ベースプレートの縁から柱形の縁までの距離: Margin of the pedestal beyond the plate
コンクリートの引張強度: Tensile strength of the concrete
無筋のコンクリートとしては満たしません。立上り筋や帯筋による補強を確かめてください。:
  As plain concrete it does not pass. Examine the reinforcement of the pedestal.
基礎柱形の曲げ方向の長さ（{axis}）: Length of the pedestal in the plane of bending, {axis}
引張側のアンカーボルトのコーン状破壊面の有効水平投影面積: Projected area of the tension anchors' failure cone
柱脚の基礎コンクリートは、無筋とすると破壊防止の条件を満たしません。鉄筋の効果を見込む場合は、その検討をお示しください。:
  Unreinforced, the concrete at the base does not meet the conditions against its failure. If reinforcement is
  relied on, please show that check.
