clauses:
  splice.full_strength:
    title: 継手の保有耐力接合
    summary: 柱と梁の継手は、材端が十分に塑性化するまで、曲げとせん断で破断しないようにする。
    cite:
      - notice-1791 第2第七号
      - notice-593 第一号ロ(6)
      - {source: commentary, at: 保有耐力接合（継手）, confirmed: secondary}
    applies: {kind: splice, route: [1-2, 1-3, "2", "3"]}
    provisos:
      - when: splice_welded
        verdict: not_applicable
        cite:
          - bsl-order 第98条
          - notice-1464 第二号ロ
        because: 全断面の完全溶込み溶接は、母材と同じ強度をもちます。
    require:
      - {that: required <= ultimate, label: 曲げ}
      - {that: required_shear <= ultimate_shear, label: せん断}
    let:
      margin:
        label: 曲げの安全率
        symbol: α_M
        cite: {source: commentary, confirmed: secondary}
        cases:
          - {when: fracture_class == "400", value: 1.2}
          - {when: fracture_class == "490", value: 1.1}
      required: {label: 必要な最大曲げ耐力, symbol: M_req, unit: kN·m, value: margin * Mp}
      required_shear:
        label: 必要な最大せん断耐力
        symbol: Q_req
        unit: kN
        value: joint_margin * hinge_shear + gravity_shear
      ultimate:
        label: 継手の最大曲げ耐力
        symbol: M_u
        unit: kN·m
        first:
          - when: known(end_fracture_moment) and known(spliced_moment)
            value: min(end_fracture_moment, spliced_moment)
          - when: known(end_fracture_moment)
            value: end_fracture_moment
          - value: spliced_moment
      ultimate_shear:
        label: 継手の最大せん断耐力
        symbol: Q_u
        unit: kN
        first:
          - when: known(end_fracture_shear) and known(spliced_shear)
            value: min(end_fracture_shear, spliced_shear)
          - when: known(end_fracture_shear)
            value: end_fracture_shear
          - value: spliced_shear
    doubts:
      - when: route == "3"
        opens: fail
        because:
          保有耐力接合ではありません。ルート3では、
          接合部の破断を保有水平耐力と Ds に反映しているかを確かめてください。
        ask:
          下記の接合部は、保有耐力接合の条件を満たしていません。
          接合部の破断を保有水平耐力と Ds にどう反映したかをご説明ください。
      - unless: known(splice_in_hinge_zone) and splice_in_hinge_zone
        opens: fail
        because:
          全塑性曲げモーメントに対しては足りません。塑性化する領域の外なら、継手位置の応力で確かめてください。
        ask:
          継手の曲げまたはせん断の最大耐力が、部材の全塑性曲げモーメントから求めた必要値に足りません。
          継手が塑性化する領域の外にある場合は、継手位置の応力による検討をお示しください。
    notes:
      - unverified:
          安全率と、母材・添板・ウェブのはしあきで決まる耐力は、一貫計算プログラムの出力値を再現するが、
          出典の本文では確認していない。ボルトとフランジのはしあきで決まる耐力は未確認。
      - condition: H形断面の強軸まわりについて検定する。添板の鋼種は母材と同じとし、軸力は考えない。
    values:
      {required: required, Mu: ultimate, required_shear: required_shear, Qu: ultimate_shear,
       spliced_moment: spliced_moment, spliced_shear: spliced_shear}

quantities:
  spliced_moment:
    label: 詳細から求めた最大曲げ耐力
    symbol: M_uj
    unit: kN·m
    first:
      - when: profile == "H"
        value:
          min(holed_modulus * breaking_stress,
            spliced_flange_force * (section.depth - section.flange) + web_bolt_force * web_bolt_arms)
      - needs: end_fracture_moment

  holed_modulus:
    label: フランジの孔を除いた塑性断面係数
    symbol: Z_pe
    unit: cm³
    value: Zpx - flange_holes * bolt_hole * section.flange * (section.depth - section.flange)

  spliced_flange_force:
    label: フランジ接合部の破断耐力（添板、ボルト、はしあき）
    symbol: P_f
    unit: kN
    value:
      min(flange_plate_area * breaking_stress, flange_bolts * flange_planes * bolt_breaking_shear,
        flange_bolts * end_distance * min(section.flange, outer_plate_thickness + inner_plate_thickness)
        * breaking_stress)

  web_bolt_force:
    label: ウェブボルト1本の破断耐力（ボルト、はしあき）
    symbol: P_w
    unit: kN
    value:
      min(2 * bolt_breaking_shear, end_distance * min(section.web, 2 * web_plate_thickness) * breaking_stress)

  web_bolt_arms:
    label: 中立軸からウェブボルトまでの距離の和
    symbol: Σy
    unit: mm
    first:
      - {when: web_bolt_rows == 1, value: 0}
      - value: web_bolt_lines * web_bolt_pitch * floor(web_bolt_rows ** 2 / 4)

  spliced_shear:
    label: 詳細から求めた最大せん断耐力
    symbol: Q_uj
    unit: kN
    first:
      - when: profile == "H"
        value: min(spliced_web_area * breaking_stress / sqrt(3), web_bolts * 2 * bolt_breaking_shear)
      - needs: end_fracture_shear

uses:  # ほかのファイルにある名前と、その場所
  bolt_breaking_shear: connections/fracture  # ボルト1本の1面の最大せん断耐力 q_bu
  bolt_hole: connections/fracture  # ボルト孔の径 d_h
  breaking_stress: connections/fracture  # 破断応力度 σ_u
  end_distance: connections/fracture  # はしあき e （入力）
  end_fracture_moment: connections/fracture  # 設計者の最大曲げ耐力 M_ud （入力）
  end_fracture_shear: connections/fracture  # 設計者の最大せん断耐力 Q_ud （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  flange_bolts: connections/splice_fields  # フランジ1枚のボルトの本数 n_bf
  flange_holes: connections/splice_fields  # フランジの一断面で差し引く孔の数 n_h
  flange_planes: connections/splice_fields  # フランジの摩擦面の数 m
  flange_plate_area: connections/splice_fields  # フランジ添板の有効断面積 A_pf
  fracture_class: connections/fracture  # 保有耐力接合の鋼材の区分
  gravity_shear: connections/splice_fields  # 単純支持としたときの長期せん断力 Q_0 （入力）
  hinge_shear: connections/fracture  # 両端が全塑性曲げモーメントに達するときのせん断力 Q_p
  inner_plate_thickness: connections/splice_fields  # 内添板の厚さ（なければ 0） t_2 （入力）
  joint_margin: connections/fracture  # 安全率 α
  Mp: materials/sections  # 全塑性曲げモーメント M_p
  outer_plate_thickness: connections/splice_fields  # 外添板の厚さ t_1 （入力）
  profile: materials/sections  # 断面の種類
  route: project  # 耐震計算ルート （入力）
  section: members/fields  # 断面 （入力）
  splice_in_hinge_zone: connections/splice_fields  # 塑性化が予想される領域にある （入力）
  splice_welded: connections/splice_fields  # 全断面を完全溶込み溶接する （入力）
  spliced_web_area: connections/splice_fields  # ウェブまたはその添板の有効断面積 A_pw
  web_bolt_lines: connections/splice_fields  # ウェブボルトの材軸方向の列数（継手の片側） m_w （入力）
  web_bolt_pitch: connections/splice_fields  # ウェブボルトのせい方向のピッチ p_w （入力）
  web_bolt_rows: connections/splice_fields  # ウェブボルトのせい方向の行数 n_w （入力）
  web_bolts: connections/splice_fields  # ウェブのボルトの本数 n_bw
  web_plate_thickness: connections/splice_fields  # ウェブ添板（両面）の1枚の厚さ t_3 （入力）
  Zpx: materials/sections  # 塑性断面係数（強軸） Z_px
