保有水平耐力（{direction}）: Ultimate lateral capacity, {direction}
正負の加力のうち小さい方。モデルと床荷重があれば、増分解析で求めます。:
  The lesser of the two senses. With a model and floor loads, a push-over finds it.
保有水平耐力時の層間変形角（{direction}）: Drift angle at the ultimate capacity, {direction}
保有水平耐力を定める層間変形角: Drift angle at which the capacity is taken
「1/100」のように書けます。なければ崩壊形に達するまでとします。:
  It may be written as 1/100. Without it, the capacity is that of the mechanism.
増分解析による崩壊時の層せん断力（{direction}）: Storey shear at collapse in our push-over, {direction}
増分解析による指定の層間変形角での層せん断力（{direction}）:
  Storey shear at the drift limit in our push-over, {direction}
保有水平耐力: Ultimate lateral capacity
ルート3では、地上の各階の保有水平耐力 Qu を、必要保有水平耐力 Qun = Ds·Fes·Qud 以上とする。:
  On route 3, the ultimate lateral capacity Qu of each storey above ground is at least Qun = Ds·Fes·Qud.
ルート3ではありません。: The building does not use route 3.
この方向はルート3ではありません。: This direction does not use route 3.
Ds の表は、第三者の資料一つでのみ確認した。: The table of Ds was seen in only one third-party source.
計算書の Ds が表の値より大きいときは、計算書の値を用いる。:
  Where the designer's Ds is larger than the table's, it is used.
必要保有水平耐力（{direction}）: Capacity required, {direction}
大地震時の層せん断力（{direction}）: Storey shear in the great earthquake, {direction}
必要保有水平耐力の計算に用いる標準せん断力係数: Standard shear coefficient for the capacity required
階数に算入しない塔屋は、増分解析で保有水平耐力を求めたときだけ検定します。:
  A penthouse that is not counted as a storey is checked only where the push-over gives its capacity.
階数に算入しない塔屋です。この規定を適用するかを判断してください。:
  This is a penthouse that is not counted as a storey. Judge whether the provision applies to it.
塔屋の保有水平耐力が、必要保有水平耐力に足りません。塔屋の扱いをご説明ください。:
  The penthouse's ultimate capacity is below that required. Please explain how the penthouse was treated.
