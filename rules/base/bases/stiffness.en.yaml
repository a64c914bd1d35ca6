露出形式柱脚の回転剛性: Rotational stiffness of an exposed base
応力解析には、アンカーボルトの伸びから求まる柱脚の回転剛性を用いる。:
  The frame is analysed with the rotational stiffness that the stretch of the anchors gives the base.
既製柱脚の回転剛性は、製品の認定・評定の値によります。:
  A proprietary base has the stiffness that its approval gives.
回転剛性（{axis}、1 rad あたり）: Rotational stiffness for each radian, {axis}
解析に用いた回転剛性が、詳細から求めた値と 10 % を超えて異なります。応力と変形への影響を確かめてください。:
  The stiffness used in the analysis is more than 10 % from the one that the details give. Confirm what that
  does to forces and drift.
10 % の許容差は、本ツールの判断による。: The tolerance of 10 % is our own.
解析に用いた回転剛性（{axis}、1 rad あたり）:
  Rotational stiffness used in the analysis, for each radian, {axis}
解析に用いた回転剛性は、詳細から求めた値に合います。: The stiffness used in the analysis fits the details.
回転剛性の差の比: Relative difference in stiffness
解析に用いた柱脚の回転剛性が、詳細から求めた値と 10 % を超えて異なります。算定の根拠と、応力・変形への影響をご説明ください。:
  The rotational stiffness of the base in the analysis differs by over 10 % from that of its details. Please
  give its grounds, and the effect on forces and drift.
