clauses:
  storey.collapse_load:
    title: 計算書の保有水平耐力と崩壊荷重の比較
    summary:
      保有水平耐力は、材料強度によって計算する。計算書の値が、
      モデルの増分解析で求めた崩壊時の層せん断力を超えないことを確かめる。
    cite: bsl-order 第82条の3第一号
    applies: {kind: storey, basement: false, penthouse: false}
    checks:
      - for_each: direction
        label: "{direction}"
        cases:
          - when: known(ultimate_shear(direction)) and known(collapse_shear(direction))
            require: ultimate_shear(direction) <= collapse_bound(direction)
          - verdict: not_applicable
            because: 計算書の保有水平耐力と増分解析の結果がそろっていません。
    doubts:
      - opens: fail
        when: true
        because:
          計算書の保有水平耐力が、増分解析による崩壊荷重を超えています。材料強度の割増し、スラブの合成効果、
          剛域、外力分布で説明できるかを確かめてください。
        ask:
          計算書の保有水平耐力が、当方の増分解析による崩壊荷重を超えています。材料強度、スラブの合成効果、剛域、
          外力分布の設定をご説明ください。
    values: {Qu(direction): ultimate_shear(direction), collapse(direction): collapse_bound(direction)}

quantities:
  collapse_bound(direction):
    label: 材料強度の割増しを含む崩壊時の層せん断力（{direction}）
    symbol: Q_m{direction}
    unit: kN
    cite: notice-2464 第3第一号
    first:
      - {when: known(strength_factor), value: strength_factor * collapse_shear(direction)}
      - value: collapse_shear(direction)

uses:  # ほかのファイルにある名前と、その場所
  basement: storeys/fields  # 地階 （入力）
  collapse_shear_x: capacity/ultimate_capacity  # 増分解析による崩壊時の層せん断力（X方向） Q_mx （入力）
  collapse_shear_y: capacity/ultimate_capacity  # 増分解析による崩壊時の層せん断力（Y方向） Q_my （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  strength_factor: materials/strength_factor  # 材料強度の割増し k_F （入力）
  ultimate_shear_x: capacity/ultimate_capacity  # 保有水平耐力（X方向） Q_ux （入力）
  ultimate_shear_y: capacity/ultimate_capacity  # 保有水平耐力（Y方向） Q_uy （入力）
