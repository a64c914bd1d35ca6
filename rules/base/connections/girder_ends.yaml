clauses:
  girder_end.full_strength:
    title: 梁端仕口の保有耐力接合
    summary:
      梁端が十分に塑性化するまで仕口が破断しないよう、
      仕口の最大曲げ耐力を梁の全塑性曲げモーメントの α 倍以上とする。
    cite:
      - notice-1791 第2第七号
      - notice-593 第一号ロ(6)
      - {source: commentary, at: 保有耐力接合（仕口）, confirmed: secondary}
    applies: {kind: girder_end, route: [1-2, 1-3, "2", "3"]}
    checks:
      - label: 曲げ
        require: required <= ultimate
      - label: せん断
        cases:
          - when: known(clear_span) and known(ultimate_shear)
            require: margin * hinge_shear <= ultimate_shear
          - verdict: not_applicable
            because: 内法長さかせん断耐力の入力がなく、せん断は検定していません。
    let:
      margin: {label: 安全率, symbol: α, value: joint_margin}
      required: {label: 必要な最大曲げ耐力, symbol: M_req, unit: kN·m, value: margin * Mp}
      ultimate:
        label: 仕口の最大曲げ耐力
        symbol: M_u
        unit: kN·m
        first:
          - when: known(end_fracture_moment) and known(welded_moment)
            value: min(end_fracture_moment, welded_moment)
          - when: known(web_weld) and not known(end_fracture_moment)
            value: welded_moment
          - value: end_fracture_moment
      ultimate_shear:
        label: 仕口の最大せん断耐力
        symbol: Q_u
        unit: kN
        first:
          - when: known(end_fracture_shear) and known(welded_shear)
            value: min(end_fracture_shear, welded_shear)
          - when: known(welded_shear)
            value: welded_shear
          - value: end_fracture_shear
    doubts:
      - when: route == "3"
        opens: fail
        because:
          保有耐力接合ではありません。ルート3では、
          接合部の破断を保有水平耐力と Ds に反映しているかを確かめてください。
        ask:
          下記の接合部は、保有耐力接合の条件を満たしていません。
          接合部の破断を保有水平耐力と Ds にどう反映したかをご説明ください。
    notes:
      - unverified:
          告示は、破断による急激な耐力低下がないことだけを求める。
          α は第三者の実装1件と一貫計算プログラムの出力が技術基準解説書の値とするもので、
          本文では確認していない。鋼構造接合部設計指針の値はこれ以上とされる。
      - condition:
          フランジは完全溶込み溶接で、柱側にダイアフラムまたはスチフナがあるものとする。詳細の入力がなければ、
          設計者の最大曲げ耐力をそのまま用いる。
    values: {required: required, Mu: ultimate, welded_moment: welded_moment, welded_shear: welded_shear}

kinds:
  girder_end: {group: connections, label: 梁端仕口, aliases: [梁端接合部, 大梁端部]}

fields:
  web_weld:
    of: [girder_end]
    type: choice
    label: ウェブの接合
    choices: {fillet: 両面すみ肉溶接, butt: 完全溶込み溶接, bolted: ボルト接合}
  web_weld_size: {of: [girder_end], unit: mm, symbol: S, range: [2, 50], label: ウェブのすみ肉溶接のサイズ}
  scallop_size: {of: [girder_end], unit: mm, symbol: S_r, range: [0, 100], label: スカラップの寸法}
  on_hollow_column: {of: [girder_end], type: flag, label: 鋼管柱に取り付く}
  column_width: {of: [girder_end], unit: mm, symbol: B_c, range: [50, 3000], label: 角形鋼管柱の幅}
  column_wall: {of: [girder_end], unit: mm, symbol: t_c, range: [2, 150], label: 角形鋼管柱の板厚}
  column_strength: {of: [girder_end], unit: N/mm², symbol: F_c, range: [100, 1000], label: 柱の基準強度}
  stated_web_efficiency:
    of: [girder_end]
    symbol: m_d
    range: [0, 1]
    label: 設計者のウェブ接合部の無次元化曲げ耐力

quantities:
  welded_moment:
    label: 詳細から求めた最大曲げ耐力
    symbol: M_uj
    unit: kN·m
    cite: aij-connections 梁端接合部
    first:
      - when: profile == "H"
        value: Af * (section.depth - section.flange) * breaking_stress + web_joint_moment
      - needs: end_fracture_moment

  web_joint_moment:
    label: ウェブ接合部の最大曲げ耐力
    symbol: M_wu
    unit: kN·m
    first:
      - when: web_weld == "bolted"
        value: 0
      - when: on_hollow_column
        value: web_efficiency * section.web * welded_web_depth ** 2 / 4 * web_F
      - when: web_weld == "fillet"
        value: web_throat_area * (welded_web_depth - 2 * web_weld_size) / 4 * breaking_stress / sqrt(3)
      - value: section.web * welded_web_depth ** 2 / 4 * web_F

  web_efficiency:
    label: ウェブ接合部の無次元化曲げ耐力
    symbol: m
    first:
      - when: known(column_wall) or not known(stated_web_efficiency)
        value:
          min(1, 4 * column_wall / (section.depth - 2 * section.flange)
            * sqrt((column_width - 2 * column_wall) * column_strength / (section.web * web_F)))
      - value: stated_web_efficiency
        assume: 柱の寸法が分からない仕口では、設計者の m を用いた。

  welded_web_depth:
    label: スカラップを除いたウェブのせい
    symbol: h_w
    unit: mm
    value: section.depth - 2 * section.flange - 2 * scallop_size

  web_throat_area:
    label: ウェブのすみ肉溶接ののど断面積
    symbol: A_t
    unit: mm²
    value: 2 * web_weld_size / sqrt(2) * (welded_web_depth - 2 * web_weld_size)

  welded_shear:
    label: 詳細から求めた最大せん断耐力
    symbol: Q_uj
    unit: kN
    first:
      - when: web_weld == "fillet"
        value: min(web_throat_area, section.web * welded_web_depth) * breaking_stress / sqrt(3)
      - when: web_weld == "butt"
        value: section.web * welded_web_depth * breaking_stress / sqrt(3)
      - needs: end_fracture_shear

uses:  # ほかのファイルにある名前と、その場所
  Af: materials/sections  # 圧縮フランジの断面積 A_f
  breaking_stress: connections/fracture  # 破断応力度 σ_u
  clear_span: connections/fracture  # 内法長さ L_0 （入力）
  end_fracture_moment: connections/fracture  # 設計者の最大曲げ耐力 M_ud （入力）
  end_fracture_shear: connections/fracture  # 設計者の最大せん断耐力 Q_ud （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  hinge_shear: connections/fracture  # 両端が全塑性曲げモーメントに達するときのせん断力 Q_p
  joint_margin: connections/fracture  # 安全率 α
  Mp: materials/sections  # 全塑性曲げモーメント M_p
  profile: materials/sections  # 断面の種類
  route: project  # 耐震計算ルート （入力）
  section: members/fields  # 断面 （入力）
  web_F: materials/plate_strength  # ウェブの基準強度 F_web
