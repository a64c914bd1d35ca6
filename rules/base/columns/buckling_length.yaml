# 柱の座屈長さと有効細長比。節点が水平移動する骨組では危険側になるため、部材長で代用しない。
quantities:
  lk(axis):
    named: [lkx, lky]
    label: 座屈長さ（{axis}）
    symbol: ℓ_k{axis}
    unit: mm
    first:
      - only_for: {axis: y}
        when: kind == "brace" and connection == "hybrid"
        value: hybrid_design_length
      - when: known(buckling_length(axis))
        value: buckling_length(axis)
      - when: not known(k(axis)) and known(frame_k(axis))
        value: frame_k(axis) * length
        assume:
          座屈長さが与えられていない柱は、モデルの柱と大梁の剛度比から推定した。
          同じ層の柱が同時に座屈する均等な骨組を仮定しており、軸力の偏りや両端ピンの柱を支える影響は含まない。
        if_not_met: review
        ask: false
        needs: k(axis)
      - value: k(axis) * length

  slenderness:
    label: 有効細長比
    symbol: λ
    cases:
      - when: profile == "other" and section.shape == "angle" and section.pairing == "single"
        value: max(lkx, lky) / iy
      - value: max(lkx / ix, lky / iy)

uses:  # ほかのファイルにある名前と、その場所
  buckling_length_x: members/fields  # 座屈長さ（強軸） ℓ_kx （入力）
  buckling_length_y: members/fields  # 座屈長さ（弱軸） ℓ_ky （入力）
  connection: hybrid_brace/fields  # ブレース端部の接合形式 （入力）
  frame_k_x: columns/frame_estimate  # 骨組から推定した座屈長さ係数（強軸） K_x
  frame_k_y: columns/frame_estimate  # 骨組から推定した座屈長さ係数（弱軸） K_y
  hybrid_design_length: hybrid_brace/effective_length  # 検定に用いる座屈長さ ℓ_kd
  ix: materials/sections  # 断面二次半径（強軸） i_x
  iy: materials/sections  # 断面二次半径（弱軸） i_y
  k_x: members/fields  # 座屈長さ係数（強軸） K_x （入力）
  k_y: members/fields  # 座屈長さ係数（弱軸） K_y （入力）
  length: members/fields  # 部材長 L （入力）
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
