層間変形角: Storey drift
一次設計の地震力による地上各階の層間変形角を 1/200 以内とする。著しい損傷のおそれがなければ 1/120 まで認められるが、ルート1-3 には緩和がない。:
  Under the first-stage earthquake, the drift angle of each storey above ground is at most 1/200; or 1/120
  where no serious damage is risked, except on route 1-3.
ルート1-1 と 1-2 には、層間変形角の規定がありません。: Routes 1-1 and 1-2 set no limit on drift.
層間変形角の上限: Drift limit
指定により、変形による著しい損傷のおそれがないものとして、層間変形角の上限を 1/120 とした。:
  As instructed, the deformation is taken to risk no serious damage, and the drift limit is 1/120.
層間変形角の規定があるルート（{direction}）: The route limits drift, {direction}
剛性率に用いる層間変形角が、最大の層間変形角より大きく、上限も超えています。入力を確かめてください。:
  The drift angle for the stiffness ratio is greater than the largest one, and over the limit. Check the
  input.
満たさないのは、この規定のないルートの方向だけです。両方向に適用するかを判断してください。:
  Only a direction whose route has no such rule falls short. Judge whether it holds for both.
建築物の部分に著しい損傷が生ずるおそれのない場合は、層間変形角の緩和を指定すると上限が 1/120 になる（ルート1-3 を除く）。:
  Where no part of the building risks serious damage, claiming the relaxed drift makes the limit 1/120, except
  on route 1-3.
層間変形角（{direction}）: Drift angle, {direction}
層間変形角を 1/120 まで緩和する: Drift of up to 1/120 is claimed
変形によって建築物の部分に著しい損傷が生ずるおそれのない場合に限ります。:
  Only where the deformation risks no serious damage to any part of the building.
層間変形角の緩和は、明記のない限り用いないものとした。:
  The relaxed drift limit is not used unless it is claimed.
層間変位（{direction}）: Storey displacement, {direction}
一次設計の地震力による、その階の最大値（絶対値）。代わりに層間変形角でも構いません。:
  The storey's largest under the first-stage earthquake, as a magnitude. Or give the drift angle.
「1/250」のように書けます。: It may be written as 1/250.
階数に算入しない塔屋です。局部震度ではなく令第88条第1項の地震力による変形かを確かめ、この規定を適用するかを判断してください。:
  This is a penthouse that is not counted as a storey. See whether the drift is that of Article 88(1), not of
  a local coefficient, and judge whether the limit applies.
塔屋の層間変形角が上限を超えています。算定に用いた地震力と、塔屋の扱いをご説明ください。:
  The penthouse's drift is over the limit. Please state the seismic force that was used, and how the penthouse
  was treated.
