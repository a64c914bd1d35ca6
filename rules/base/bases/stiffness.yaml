clauses:
  column_base.stiffness:
    title: 露出形式柱脚の回転剛性
    summary: 応力解析には、アンカーボルトの伸びから求まる柱脚の回転剛性を用いる。
    cite: commentary-bases (付1.2-20)
    applies: {kind: column_base, base_type: exposed}
    provisos:
      - when: known(base_product)
        verdict: not_applicable
        because: 既製柱脚の回転剛性は、製品の認定・評定の値によります。
      - when: not by_calculation
        verdict: not_applicable
        because: 構造計算によらず、告示の仕様による柱脚です。
    cases:
      - when: difference <= 0.1
        verdict: pass
        because: 解析に用いた回転剛性は、詳細から求めた値に合います。
      - when: difference > 0.1
        verdict: review
        because:
          解析に用いた回転剛性が、詳細から求めた値と 10 % を超えて異なります。
          応力と変形への影響を確かめてください。
        ask:
          解析に用いた柱脚の回転剛性が、詳細から求めた値と 10 % を超えて異なります。算定の根拠と、
          応力・変形への影響をご説明ください。
    let:
      difference:
        label: 回転剛性の差の比
        symbol: ΔK/K
        value: max(abs(design_base_stiffness(axis) / stiffness(axis) - 1) for each axis)
      stiffness(axis):
        label: 回転剛性（{axis}、1 rad あたり）
        symbol: K_BS{axis}
        unit: kN·m
        value:
          E * tension_anchors(axis) * anchor_Ab * (anchor_offset(axis) + half_column(axis)) ** 2
          / (2 * anchor_length)
    notes:
      - interpretation: 10 % の許容差は、本ツールの判断による。
    values: {stiffness(axis): stiffness(axis), stated(axis): design_base_stiffness(axis)}

fields:
  design_base_stiffness(axis):
    of: [column_base]
    unit: kN·m
    symbol: K_d{axis}
    range: [0, 100000000]
    label: 解析に用いた回転剛性（{axis}、1 rad あたり）

uses:  # ほかのファイルにある名前と、その場所
  anchor_Ab: bases/anchors  # アンカーボルトの軸部の断面積 A_b
  anchor_length: bases/fields  # アンカーボルトの有効長さ ℓ_b （入力）
  anchor_offset_x: bases/fields  # 柱の図心から引張側のアンカーボルトまでの距離（強軸） d_tx （入力）
  anchor_offset_y: bases/fields  # 柱の図心から引張側のアンカーボルトまでの距離（弱軸） d_ty （入力）
  base_product: bases/fields  # 既製柱脚の製品名と型式 （入力）
  base_type: bases/fields  # 柱脚の形式 （入力）
  by_calculation: connections/edges  # 許容応力度計算をしている
  E: materials/grades  # 鋼材のヤング係数
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  half_column_x: bases/mechanics  # 柱の図心から外縁までの距離（強軸） d_cx
  half_column_y: bases/mechanics  # 柱の図心から外縁までの距離（弱軸） d_cy
  tension_anchors_x: bases/fields  # 引張側のアンカーボルトの本数（強軸） n_tx （入力）
  tension_anchors_y: bases/fields  # 引張側のアンカーボルトの本数（弱軸） n_ty （入力）
