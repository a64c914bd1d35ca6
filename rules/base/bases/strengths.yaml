# 露出柱脚の終局耐力と、その上の柱の全塑性曲げモーメント。
quantities:
  base_Nu:
    label: 基礎コンクリートの終局圧縮耐力
    symbol: N_u
    unit: kN
    value: 0.85 * base_plate_size_x * base_plate_size_y * foundation_strength

  base_Tu:
    label: 引張側のアンカーボルトの終局引張耐力
    symbol: T_u
    unit: kN
    value: anchors_pulled * anchor_Ab * anchor_F

  base_Mu:
    label: 柱脚の終局曲げ耐力
    symbol: M_u
    unit: kN·m
    cite: commentary-bases (付1.2-31)〜(付1.2-33)
    first:
      - {when: base_as_stated, value: ultimate_moment}
      - when: base_N_raised > base_Nu - base_Tu
        value: max(base_Nu - base_N_raised, 0) * anchor_lever
      - when: base_N_raised > -base_Tu
        value:
          base_Tu * anchor_lever
          + (base_N_raised + base_Tu) * plate_along / 2 * (1 - (base_N_raised + base_Tu) / base_Nu)
      - value: max(base_N_raised + 2 * base_Tu, 0) * anchor_lever

  base_Qu:
    label: 柱脚の終局せん断耐力
    symbol: Q_u
    unit: kN
    cite: commentary-bases (付1.2-34)〜(付1.2-41)
    first:
      - {when: base_as_stated, value: ultimate_base_shear}
      - when: base_N_raised > base_Nu - base_Tu
        value:
          max(0.5 * base_Nu,
            base_Tu / sqrt(3) * (1 + sqrt(max(1 - ((base_Nu - base_N_raised) / base_Tu) ** 2, 0))))
      - when: base_N_raised > -base_Tu
        value: max(0.5 * (base_N_raised + base_Tu), base_Tu / sqrt(3))
      - value: base_Tu / sqrt(3) * sqrt(max(1 - (-base_N_raised / base_Tu - 1) ** 2, 0))

  base_My:
    label: ねじ部で決まる降伏曲げ耐力
    symbol: M_y
    unit: kN·m
    cite: commentary-bases (付1.2-46)
    value:
      anchors_pulled * anchor_Abe * anchor_F * (anchor_lever + column_lever) + base_N_raised * column_lever

  base_Mpc:
    label: 軸力を考慮した柱の全塑性曲げモーメント
    symbol: M_pc
    unit: kN·m
    cite: commentary-bases
    first:
      - when:
          base_axis == "x" and section.shape in ["H", "box"]
          or section.shape == "box" and section.depth == section.width and section.web == section.flange
        value: F * Zpx * min(1, max(1 - abs(base_N_raised) / (A * F), 0) * 2 * A / (2 * A - column_web_area))
      - when: base_axis == "x"
        value: F * Zpx
        note: 軸力による低下は見込まない。
      - value: F * Zpy
        note: 軸力による低下は見込まない。

  column_web_area:
    label: 柱のウェブの断面積
    symbol: A_w
    unit: mm²
    cases:
      - {when: section.shape == "box", value: 2 * (section.depth - 2 * section.flange) * section.web}
      - value: (section.depth - 2 * section.flange) * section.web

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  anchor_Ab: bases/anchors  # アンカーボルトの軸部の断面積 A_b
  anchor_Abe: bases/anchors  # アンカーボルトのねじ部の有効断面積 A_be
  anchor_F: bases/anchors  # アンカーボルトの基準強度 F_b
  anchor_lever: bases/mechanics  # 柱の図心から引張側のアンカーボルトまでの距離 d_t
  anchors_pulled: bases/mechanics  # 引張側のアンカーボルトの本数 n_t
  base_as_stated: bases/ultimate  # 既製柱脚、または根巻き・埋込み形式の柱脚
  base_axis: bases/fields  # 曲げの軸 （行ごとの値）
  base_N_raised: bases/raised_forces  # 割増した軸力 N*
  base_plate_size_x: bases/fields  # ベースプレートの曲げ方向の長さ（強軸） D_x （入力）
  base_plate_size_y: bases/fields  # ベースプレートの曲げ方向の長さ（弱軸） D_y （入力）
  column_lever: bases/mechanics  # 柱の図心から圧縮側の外縁までの距離 d_c
  F: materials/grades  # 基準強度
  foundation_strength: bases/fields  # 基礎コンクリートの設計基準強度 F_c （入力）
  plate_along: bases/mechanics  # ベースプレートの曲げ方向の長さ D
  section: members/fields  # 断面 （入力）
  ultimate_base_shear: bases/fields  # 割増した軸力に対する終局せん断耐力 （行ごとの値）
  ultimate_moment: bases/fields  # 割増した軸力に対する終局曲げ耐力 （行ごとの値）
  Zpx: materials/sections  # 塑性断面係数（強軸） Z_px
  Zpy: materials/sections  # 塑性断面係数（弱軸） Z_py
