# 降伏機構（full_plastic.yaml）と崩壊機構（ultimate.yaml）に共通の寸法。添字の F はH形鋼のフランジ、R は補強アングル。
quantities:
  tee_has_angles:
    label: 補強アングルの有無
    first:
      - when:
          known(angle_leg) or known(angle_thickness) or known(angle_root_radius) or known(angle_length)
          or known(packing_thickness) or known(angle_grade) or known(angle_yield_strength)
          or known(angle_tensile_strength)
        value: true
      - value: false
        assume: アングルの諸元がないスプリットティ接合部は、補強なしとした。

  tee_D_F:
    label: フィレット中心からフランジ端までの幅の2倍
    symbol: D_F
    unit: mm
    cite: semi-rigid-joints 成果(4) 2.1.1
    first:
      - when: profile != "H"
        review: 降伏線の式は、H形断面のフランジを対象としています。
        ask: false
      - value: section.width - section.web - radius

  tee_d_F:
    label: フィレット中心からボルト孔中心までの距離
    symbol: d_F
    unit: mm
    first:
      - when:
          bolt_gauge <= section.web + radius
          or (known(tee_hole)
            and (bolt_gauge - tee_hole <= section.web + radius or bolt_gauge + tee_hole >= section.width
              or bolt_pitch <= tee_hole))
        review:
          ボルト孔がフィレット、フランジの縁、または隣の孔にかかります。ボルトの間隔と孔径を確かめてください。
        ask: false
      - value: (bolt_gauge - section.web - radius) / 2

  tee_D_R:
    label: アングルのフィレット中心から端までの幅の2倍
    symbol: D_R
    unit: mm
    cite: semi-rigid-joints 成果(4) 2.1.2
    value: 2 * (B_R - t_R - r_R / 2)

  tee_angle_bolt_line:
    label: アングルの背からボルト孔中心までの距離
    symbol: g_R
    unit: mm
    value: (bolt_gauge - section.web) / 2 - t_p

  tee_angle_room:
    label: アングルの背からフランジの縁までの距離
    symbol: b_R
    unit: mm
    value: (section.width - section.web) / 2 - t_p

  tee_d_R:
    label: アングルのフィレット中心からボルト孔中心までの距離
    symbol: d_R
    unit: mm
    first:
      - when: 2 * g_R + tee_hole >= 2 * B_R or 2 * (g_R - t_R) - tee_hole <= r_R or L_R <= h_b + tee_hole
        review:
          ボルト孔がアングルのフィレットまたは縁にかかります。アングルの寸法とボルトの間隔を確かめてください。
        ask: false
      - value: g_R - t_R - r_R / 2

  tee_tested:
    label: 実験の範囲内
    cite: semi-rigid-joints 成果(4) 3.1 表1
    value: 200 mm <= section.width <= 350 mm and 13 mm <= section.flange <= 19 mm and tee_bolt_tested

  tee_bolt_tested:
    label: ボルトが M20〜M27
    first:
      - when: known(bolt) and listed(tension_bolts[bolt].diameter)
        value: 20 mm <= tension_bolts[bolt].diameter <= 27 mm
      - value: 22 mm <= tee_hole <= 30 mm
        note: ボルトの呼び径は孔径から判断した。

doubts:
  angle_overhangs:
    about: angle_leg
    clauses: [split_tee.yield, split_tee.ultimate]
    when: tee_has_angles and angle_leg > tee_angle_room
    because: アングルがフランジの縁からはみ出しています。はみ出した部分の耐力は見込めません。
    ask:
      補強アングルがフランジの縁からはみ出しており、その部分の耐力は見込めません。根拠をお示しいただくか、
      図書を補正してください。

uses:  # ほかのファイルにある名前と、その場所
  angle_grade: split_tee/fields  # 補強アングルの鋼種 （入力）
  angle_leg: split_tee/fields  # 補強アングルのフランジに接する辺の幅 B_R （入力）
  angle_length: split_tee/fields  # 補強アングルの長さ L_R （入力）
  angle_root_radius: split_tee/fields  # 補強アングルのフィレット半径 r_R （入力）
  angle_tensile_strength: split_tee/fields  # 補強アングルの引張強さ σ_tR （入力）
  angle_thickness: split_tee/fields  # 補強アングルの板厚 t_R （入力）
  angle_yield_strength: split_tee/fields  # 補強アングルの降伏応力度 σ_yR （入力）
  bolt: split_tee/fields  # 引張ボルトの名称 （入力）
  bolt_gauge: split_tee/fields  # ウェブを挟むボルトの間隔 g （入力）
  bolt_pitch: split_tee/fields  # H形鋼の材軸方向のボルト間隔 h_b （入力）
  packing_thickness: split_tee/fields  # アングルとウェブの間の鋼板の厚さ t_p （入力）
  profile: materials/sections  # 断面の種類
  radius: materials/corners  # フィレット・角部の半径 r
  section: members/fields  # 断面 （入力）
  tee_hole: split_tee/bolts  # ボルト孔の径 d_h
  tension_bolts[]: split_tee/bolt_products  # 高力ボルトの最大引張耐力
