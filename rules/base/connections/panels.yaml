clauses:
  panel.yield:
    title: 接合部パネルの降伏
    summary: 短期の応力で、柱梁接合部のパネルモーメントが降伏耐力を超えないこと。
    cite:
      - bsl-order 第67条第2項
      - aij-connections 式(5.1)〜(5.10)
    applies: {kind: panel}
    provisos:
      - when:
          not (section.shape in ["H", "pipe"] or section.shape == "box" and section.depth == section.width)
        verdict: review
        because: H形断面の強軸方向、正方形の角形鋼管、円形鋼管以外のパネルは扱っていません。
        ask: false
    rows: panel_cases
    require: pM <= pMy
    let:
      pM:
        label: パネルモーメント
        symbol: pM
        unit: kN·m
        value: abs(left_moment + right_moment - (upper_shear + lower_shear) * panel_depth / 2)
      pMy:
        label: パネルの降伏耐力
        symbol: pM_y
        unit: kN·m
        value: volume / shape_factor * sqrt(max(1 - axial ** 2, 0)) * web_F / sqrt(3)
      axial: {label: パネルの軸力比, symbol: n, value: abs(panel_axial) / (A * F)}
      breadth:
        label: 柱フランジの板厚中心間距離
        symbol: d_c
        unit: mm
        value: section.depth - section.flange
      thickness:
        label: パネルの板厚
        symbol: t_p
        unit: mm
        first:
          - when: known(panel_thickness)
            value: panel_thickness
          - value: section.web
            assume: 板厚の指定がないパネルは、柱と同じ板厚とした。
      volume:
        label: パネルの有効体積
        symbol: V_e
        unit: cm³
        cases:
          - {when: section.shape == "H", value: breadth * panel_depth * thickness}
          - value: 2 * breadth * panel_depth * thickness
      rounding:
        label: 計算書の応力の丸めによる検定比の幅
        symbol: δ
        value: (2 * moment_step + force_step * panel_depth) / pMy
      shape_factor:
        label: せん断の形状係数
        symbol: κ
        cases:
          - when: section.shape == "H"
            value: 1 / (2 / 3 + 4 * Af / (breadth * thickness)) + 1 / (1 + breadth * thickness / (6 * Af))
          - when: section.shape == "pipe"
            value: 4 / pi
          - value: 9 / 8
    doubts:
      - when: "true"
        opens: fail
        because:
          パネルが短期の応力で降伏します。告示に式の定めはありません。
          変形と保有水平耐力への影響を確かめてください。
        ask: 当方の計算では、接合部パネルが短期の応力で降伏します。架構の変形と耐力への影響をご説明ください。
    notes:
      - condition: 左右の梁のフランジがそろう接合部についての式である。
    values: {case: case, Ve: volume, kappa: shape_factor, n: axial, pM: pM, pMy: pMy, rounding: rounding}
    roles: panel

kinds:
  panel: {group: connections, label: 接合部パネル, aliases: [パネル, パネルゾーン]}

fields:
  panel_thickness: {of: [panel], unit: mm, symbol: t_p, range: [2, 200], label: パネルの板厚（補強板を含む）}
  panel_forces:
    of: [panel]
    type: rows
    label: パネルの応力
    help:
      方向と荷重ケースごとに一行。地震時のように左右の曲げモーメントが足し合わさる向きを、同じ符号とします。
      柱のせん断力は、それを減らす向きを同じ符号とします。
    columns:
      case: {type: text, required: true, label: 荷重ケース, aliases: [ケース, 荷重]}
      panel_depth: {unit: mm, symbol: d_b, range: [50, 5000], label: 梁フランジの板厚中心間距離}
      panel_axial: {unit: kN, symbol: N, range: [-500000, 500000], label: パネルの軸力}
      left_moment: {unit: kN·m, symbol: M_L, range: [-500000, 500000], label: 左の梁端の曲げモーメント}
      right_moment: {unit: kN·m, symbol: M_R, range: [-500000, 500000], label: 右の梁端の曲げモーメント}
      upper_shear: {unit: kN, symbol: Q_U, range: [-500000, 500000], label: 上の柱のせん断力}
      lower_shear: {unit: kN, symbol: Q_L, range: [-500000, 500000], label: 下の柱のせん断力}

rows:
  panel_cases: {label: 荷重ケース, table: panel_forces}

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  Af: materials/sections  # 圧縮フランジの断面積 A_f
  case: connections/bolt_fields  # 荷重ケース （行ごとの値）
  F: materials/grades  # 基準強度
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  force_step: book/printed  # 力の最小の桁 ΔN
  moment_step: book/printed  # 曲げモーメントの最小の桁 ΔM
  section: members/fields  # 断面 （入力）
  web_F: materials/plate_strength  # ウェブの基準強度 F_web
