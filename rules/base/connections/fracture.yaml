# 保有耐力接合の条項（梁端仕口、継手、ブレース端部）に共通する値。
sources:
  aij-connections:
    title: 鋼構造接合部設計指針
    short: 接合部設計指針
    issuer: 日本建築学会
    date: 第4版
    authority: standard
    confirmed: secondary
    note:
      本文は未入手。パネルの式は第三者の解説1件による。パネルと梁端の式は、
      この指針によると明記した一貫計算プログラムの出力値を再現する。

fields:
  end_fracture_moment:
    of: [girder_end, splice]
    unit: kN·m
    symbol: M_ud
    range: [1, 500000]
    label: 設計者の最大曲げ耐力
    aliases: [仕口の最大曲げ耐力]
    help: 接合部が破断するときの曲げモーメント。詳細も入力すると、求めた値と比べて小さい方を使います。
  end_fracture_shear:
    of: [girder_end, splice]
    unit: kN
    symbol: Q_ud
    range: [1, 500000]
    label: 設計者の最大せん断耐力
  clear_span: {of: [girder_end, splice], unit: mm, symbol: L_0, range: [100, 200000], label: 内法長さ}
  far_end_pinned:
    of: [girder_end, splice]
    type: flag
    label: 他端がピン
    default: false
    assumption: ピンと明記のない他端は、全塑性曲げモーメントに達するものとした。
  end_distance: {of: [brace_end, splice], unit: mm, symbol: e, range: [5, 1000], label: はしあき}

tables:
  bolt_tensile:
    label: 高力ボルトの引張強さ
    cite: {source: aij-connections, confirmed: unverified}
    absent: このボルトの引張強さは収録していません。
    columns:
      strength: {unit: N/mm², symbol: σ_ub, label: 引張強さ}
    rows:
      F8T: [800]
      F10T: [1000]
      S10T: [1000]
      F11T: [1100]

quantities:
  fracture_class:
    label: 保有耐力接合の鋼材の区分
    names: {400: 400 N 級, 490: 490 N 級}
    first:
      - when: strength_class in ["400", "490"]
        value: strength_class
      - review: 保有耐力接合の係数は、400 N 級と 490 N 級の炭素鋼についてだけ収録しています。
        ask: false

  breaking_stress:
    label: 破断応力度
    symbol: σ_u
    unit: N/mm²
    cite: {source: commentary, confirmed: secondary}
    cases:
      - {when: fracture_class == "400", value: 400}
      - {when: fracture_class == "490", value: 490}

  joint_margin:
    label: 安全率
    symbol: α
    cite: {source: commentary, confirmed: secondary}
    cases:
      - {when: fracture_class == "400", value: 1.3}
      - {when: fracture_class == "490", value: 1.2}

  hinge_shear:
    label: 両端が全塑性曲げモーメントに達するときのせん断力
    symbol: Q_p
    unit: kN
    cases:
      - {when: far_end_pinned, value: Mp / clear_span}
      - value: 2 * Mp / clear_span

  bolt_hole:
    label: ボルト孔の径
    symbol: d_h
    unit: mm
    cite: bsl-order 第68条第2項
    cases:
      - {when: bolt_size < 27 mm, value: bolt_size + 2 mm}
      - value: bolt_size + 3 mm

  bolt_breaking_shear:
    label: ボルト1本の1面の最大せん断耐力
    symbol: q_bu
    unit: kN
    cite: {source: aij-connections, confirmed: unverified}
    value: 0.6 * pi * bolt_size ** 2 / 4 * bolt_tensile[bolt_type].strength

uses:  # ほかのファイルにある名前と、その場所
  bolt_size: connections/bolt_fields  # ボルトの呼び径 d （入力）
  bolt_type: connections/bolt_fields  # ボルトの種類 （入力）
  Mp: materials/sections  # 全塑性曲げモーメント M_p
  strength_class: materials/strength_classes  # 鋼材の強度区分
