# 応力度の検定は全断面を有効とする。板が薄すぎると、その応力度に達する前に局部座屈する。
# すべての部材とルートに及ぶ法令の制限はないため、学会規準の幅厚比を超える部材の適合を、要判断に変える。
doubts:
  plates_too_slender:
    about: section
    clauses: [stress.compression_bending, stress.tension_bending]
    when: has_slender_plate
    cite: aij-asd-2019 9.1
    because:
      板要素の幅厚比が大きく、全断面を有効とした応力度に達する前に局部座屈するおそれがあります。
      有効断面または補剛材による検討を確かめてください。
    ask:
      板要素の幅厚比が大きく、許容応力度に達する前に局部座屈するおそれがあります。
      局部座屈に対する検討をお示しください。

  web_too_slender:
    about: section
    clauses: stress.shear
    when: has_slender_web
    cite: aij-asd-2019 9.1 式(9.5)
    because:
      ウェブの幅厚比が大きく、許容せん断応力度に達する前に座屈するおそれがあります。
      スチフナとウェブの座屈の検討を確かめてください。
    ask:
      ウェブの幅厚比が大きく、許容せん断応力度に達する前に座屈するおそれがあります。
      ウェブの座屈の検討をお示しください。

quantities:
  has_slender_plate:
    label: 局部座屈のおそれのある板が圧縮を受ける
    value: any_over(load_cases, local_buckling_ratio > 1 and (N > 0 or Mx_largest > 0 or bent_weakly))

  has_slender_web:
    label: 座屈のおそれのあるウェブがせん断力を受ける
    value:
      section.shape in ["H", "box", "channel", "lip_channel"]
      and any_over(load_cases, clear_web_ratio > bent_web_limit and Q != 0)

  bent_weakly: {label: 弱軸まわりの曲げを受ける, value: "moment_peak(My, length, 0, length) > 0"}

  local_buckling_ratio:
    label: 全断面を有効とできる幅厚比に対する比
    symbol: ρ_p
    first:
      - when: section.shape in ["flat_bar", "round_bar"]
        value: 0
      - when: section.shape == "pipe"
        value: section.depth / section.web / (0.114 * E / flange_F)
        cite: {source: aij-asd-2019, at: 円形鋼管の径厚比, confirmed: unverified}
      - when: section.shape == "angle"
        value: max(section.width / section.flange, section.depth / section.web) / (0.44 * sqrt(E / flange_F))
        cite: {source: aij-asd-2019, at: 山形鋼の幅厚比, confirmed: unverified}
      - when: section.shape == "tee"
        value: max(section.width / 2 / section.flange, section.depth / section.web) / outstand_limit
      - when: section.shape == "H"
        value: max(section.width / 2 / section.flange / outstand_limit, clear_web_ratio / effective_web_limit)
      - when: section.shape == "channel"
        value: max(section.width / section.flange / outstand_limit, clear_web_ratio / effective_web_limit)
      # 角形鋼管と、フランジの縁をリップが支えるリップ溝形鋼
      - value:
          max((section.width - 2 * section.web) / section.flange / held_flange_limit,
            clear_web_ratio / effective_web_limit)

  clear_web_ratio:
    label: フランジの内法によるウェブの幅厚比
    symbol: d/t_w
    value: (section.depth - 2 * section.flange) / section.web

  outstand_limit:
    label: 一縁で支持された板の幅厚比の上限
    symbol: k_1
    cite: aij-asd-2019 9.1 式(9.1)
    value: 0.53 * sqrt(E / flange_F)

  held_limit(plate):
    named: [held_flange_limit, held_web_limit]
    label: 二縁で支持され圧縮を受ける{plate}の幅厚比の上限
    symbol: k_2,{plate}
    cite: aij-asd-2019 9.1 式(9.3)
    value: 1.6 * sqrt(E / F(plate))

  bent_web_limit:
    label: 曲げを受けるウェブの幅厚比の上限
    symbol: k_3
    cite: aij-asd-2019 9.1 式(9.5)
    value: 2.4 * sqrt(E / web_F)

  effective_web_limit:
    label: ウェブの幅厚比の上限
    symbol: k_w
    note:
      圧縮材とみなす軸力比 0.15 は、柱の細長比の区分（表7.1）にならった本プログラムの解釈である。
      角形鋼管のウェブは、梁以外の部材や弱軸まわりの曲げでは、全幅に圧縮を受け得る。
    first:
      - when: clear_web_ratio <= held_web_limit or N >= 0.15 * F * A
        value: held_web_limit
      - when: section.shape == "box" and (kind not in ["girder", "beam"] or bent_weakly)
        value: held_web_limit
      - value: bent_web_limit

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  E: materials/grades  # 鋼材のヤング係数
  F: materials/grades  # 基準強度
  flange_F: materials/plate_strength  # フランジの基準強度 F_flange
  length: members/fields  # 部材長 L （入力）
  load_cases[]: stress/load_cases  # 荷重ケース
  Mx_largest: stress/unbraced_length  # 部材の最大曲げモーメント（強軸） M_x,max
  My: members/forces  # 曲げモーメント（弱軸） （行ごとの値）
  N: members/forces  # 軸力 （行ごとの値）
  Q: members/forces  # せん断力 （行ごとの値）
  section: members/fields  # 断面 （入力）
  web_F: materials/plate_strength  # ウェブの基準強度 F_web
