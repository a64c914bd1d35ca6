clauses:
  splice.stress:
    title: 継手の添板と高力ボルトの許容応力度
    summary: 継手は存在応力を伝えられるものとし、添板と高力ボルトの応力度を許容応力度以下とする。
    cite:
      - bsl-order 第67条第2項
      - bsl-order 第90条 表一
      - bsl-order 第92条の2第1項
    applies: {kind: splice}
    provisos:
      - when: splice_welded
        verdict: not_applicable
        cite: bsl-order 第92条
        because: 完全溶込み溶接の許容応力度は母材と同じで、部材の検定に含まれます。
      - when: profile != "H"
        verdict: review
        because: H形断面以外のボルト継手は扱っていません。
        ask: false
    rows: splice_cases
    require:
      - {that: flange_pull / flange_plate_area <= factor * ft_long, label: フランジ添板}
      - {that: flange_pull <= flange_bolts * flange_planes * slip, label: フランジボルト}
      - {that: abs(splice_shear) / spliced_web_area <= factor * fs_long, label: ウェブと添板}
      - {that: web_force <= web_bolts * 2 * slip, label: ウェブボルト}
    let:
      factor:
        label: 長期に対する倍率
        symbol: k
        cases:
          - {when: term == "long", value: 1}
          - {when: term == "short", value: short_term_factor}
      flange_pull:
        label: フランジ1枚の軸方向力
        symbol: N_f
        unit: kN
        first:
          - value: abs(splice_moment) / (section.depth - section.flange) + abs(splice_axial) * Af / A
            assume: 継手の曲げモーメントは、すべてフランジが伝えるものとした。
            if_not_met: review
      web_force:
        label: ウェブボルトが伝える力
        symbol: R_w
        unit: kN
        value: sqrt(splice_shear ** 2 + (splice_axial * (1 - 2 * Af / A)) ** 2)
      slip:
        label: ボルト1本の1面の許容せん断力
        symbol: R_s
        unit: kN
        value: factor * 0.3 * bolt_stresses[bolt_type].pretension * pi * bolt_size ** 2 / 4
    values: {case: case, flange_pull: flange_pull, web_force: web_force, slip: slip}

rows:
  splice_cases: {label: 荷重ケース, table: splice_forces}

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  Af: materials/sections  # 圧縮フランジの断面積 A_f
  bolt_size: connections/bolt_fields  # ボルトの呼び径 d （入力）
  bolt_stresses[]: connections/bolts  # 高力ボルトの基準張力と長期許容引張応力度
  bolt_type: connections/bolt_fields  # ボルトの種類 （入力）
  case: connections/bolt_fields  # 荷重ケース （行ごとの値）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  flange_bolts: connections/splice_fields  # フランジ1枚のボルトの本数 n_bf
  flange_planes: connections/splice_fields  # フランジの摩擦面の数 m
  flange_plate_area: connections/splice_fields  # フランジ添板の有効断面積 A_pf
  fs_long: stress/allowable  # 長期許容せん断応力度 f_sL
  ft_long: stress/allowable  # 長期許容引張応力度 f_tL
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  short_term_factor: stress/allowable  # 短期の割増し
  splice_axial: connections/splice_fields  # 継手の軸力 （行ごとの値）
  splice_forces: connections/splice_fields  # 継手の応力 （入力）
  splice_moment: connections/splice_fields  # 継手の曲げモーメント （行ごとの値）
  splice_shear: connections/splice_fields  # 継手のせん断力 （行ごとの値）
  splice_welded: connections/splice_fields  # 全断面を完全溶込み溶接する （入力）
  spliced_web_area: connections/splice_fields  # ウェブまたはその添板の有効断面積 A_pw
  term: connections/bolt_fields  # 長期・短期 （行ごとの値）
  web_bolts: connections/splice_fields  # ウェブのボルトの本数 n_bw
