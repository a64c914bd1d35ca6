clauses:
  stress.shear:
    title: せん断の許容応力度
    summary: 各荷重ケースの各検定位置で、二つの主軸方向のせん断応力度を許容せん断応力度以下とする。
    cite: bsl-order 第82条第三号・第90条 表一
    applies: {kind: [column, post, girder, beam, brace]}
    rows: case_stations
    require: [tau <= fs, tau_weak <= fs_weak]
    let:
      pieces:
        label: 材の本数
        symbol: n
        value: paired_pieces
      web_area:
        label: せん断を負担する断面積
        symbol: A_w
        unit: mm²
        value: Aw_at
      tau:
        label: せん断応力度
        symbol: τ
        unit: N/mm²
        first:
          - when: shear_force == 0
            value: 0
          - value: shear_force / web_area
      tau_weak:
        label: せん断応力度（弱軸方向）
        symbol: τ_y
        unit: N/mm²
        value: weak_shear_stress
    doubts:
      - when: any_over(given_cases, shear_too_small_x and least_shear(Mx, length) / web_area > fs)
        because:
          材端モーメントの差から求まるせん断力は、入力されたせん断力を大きく上回り、許容せん断力も超えます。
          応力と符号を確かめてください。
        ask:
          材端の曲げモーメントから求めたせん断力が、記載のせん断力を大きく上回り、許容せん断力も超えています。
          根拠をお示しいただくか、図書を補正してください。
    values:
      {case: case, term: term, station: station, at: at, Q: Q_at, tau: tau, tau_weak: tau_weak, fs: fs,
       pieces: pieces}
    roles: shear
    notes:
      - interpretation:
          H形断面のせん断力はフランジ間のウェブが負担し、
          弱軸方向は両フランジが負担して最大値を平均の 1.5 倍とする。
          角形鋼管は辺の長さで断面積を分け、円形鋼管は合力を断面積の半分で負担する。

quantities:
  shear_stress:
    label: せん断応力度
    symbol: τ
    unit: N/mm²
    first:
      - when: shear_force == 0
        value: 0
      - value: shear_force / Aw_at

  shear_force:
    label: ウェブ（円形鋼管は全周）が負担するせん断力
    symbol: Q_w
    unit: kN
    first:
      - when: section.shape == "pipe"
        value: sqrt(Q_checked ** 2 + Q_weak_at ** 2)
      - value: abs(Q_checked)

  weak_shear_stress:
    label: せん断応力度（弱軸方向）
    symbol: τ_y
    unit: N/mm²
    first:
      - when: Q_weak_at == 0
        value: 0
      - value: abs(Q_weak_at) / Aw_weak_at

  # One shear for a load case is its largest, which the middle of a span seldom has.
  Q_checked:
    label: 検定するせん断力
    symbol: Q
    unit: kN
    first:
      - when: shear_given or not section_varies
        value: Q_at
      - when:
          known(shape_is_open_x) and not shape_is_open_x
          and (abs(Q_at) < abs(Q) or stationed_x or span_sag_x == 0)
        value: Q_at
      - value: Q
        assume: せん断力の記載がない位置では、部材の最大のせん断力を用いた。
        if_not_met: missing
        needs: Q

  section_varies:
    label: 断面が位置により異なる
    value: known(parts) or section_is_stated

uses:  # ほかのファイルにある名前と、その場所
  at: members/forces  # 始端からの距離 （行ごとの値）
  Aw_at: stress/shear_areas  # せん断を負担する断面積 A_w
  Aw_weak_at: stress/shear_areas  # せん断を負担する断面積（弱軸方向） A_wy
  axial_lost: stress/statics_sums  # （適合→要判断）地震時の正負の軸力の平均が、長期の軸力になりません
  case: members/forces  # 荷重ケース （行ごとの値）
  case_stations[]: stress/load_cases  # 荷重ケースと検定位置
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  fs: stress/allowable  # 許容せん断応力度 f_s
  fs_weak: stress/allowable  # 許容せん断応力度（弱軸方向） f_sy
  given_cases[]: stress/statics  # 入力された荷重ケース
  length: members/fields  # 部材長 L （入力）
  loads_apart: stress/statics_sums  # （適合→情報不足）固定荷重や積載荷重の行が複数あり、どれを足し合わせるか分かりません
  Mx: members/forces  # 曲げモーメント（強軸） （行ごとの値）
  no_lasting_case: stress/statics_sums  # （適合→情報不足）長期を含まない荷重ケースだけがあり、足し合わせる長期の応力がありません
  paired_pieces: stress/shear_areas  # 材の本数 n
  parts: members/fields  # 位置により異なる断面 （入力）
  printed_shears_are_rounded_up: book/verdicts  # （不適合→要判断）計算書は 1 以下としています
  program_rejects_shear: book/verdicts  # （適合→要判断）計算書の検定比が 1 を超えています
  Q: members/forces  # せん断力 （行ごとの値）
  Q_at: tekihan  # せん断力 （行ごとの値）
  Q_weak_at: tekihan  # せん断力（弱軸） （行ごとの値）
  recalculated_with_assumed_snow: recalculation/gaps  # （不適合→要判断）積雪荷重を安全側に仮定した再計算では満たしません
  recalculated_with_local_coefficient: recalculation/gaps  # （不適合→要判断）塔屋に水平震度 1.0Z を作用させた再計算では満たしません
  recalculated_without_earthquake: recalculation/gaps  # （適合→要判断）再計算に地震力を含めていません
  recalculated_without_floor: recalculation/gaps  # （適合→要判断）モデルでは、この梁に床がないか、床のない区画に面しています
  recalculated_without_snow: recalculation/gaps  # （適合→要判断）再計算に積雪荷重を含めていません
  recalculated_without_wind: recalculation/gaps  # （適合→要判断）再計算に風圧力を含めていません
  sag_lost: stress/statics_sums  # （適合→要判断）短期の応力に、長期の荷重による梁中央の曲げが見られません
  section: members/fields  # 断面 （入力）
  section_is_stated: stress/station_section  # 断面欠損の記載がある
  shape_is_open_x: stress/moment_line  # 記載の位置の間の曲げモーメントが定まらない（強軸）
  shear_given: tekihan  # この位置のせん断力の記載がある （行ごとの値）
  shear_too_small_x: stress/statics_shear  # せん断力が曲げモーメント図の勾配に満たない（強軸）
  span_sag_x: stress/moment_line  # 材端を結ぶ直線から測った中央の曲げモーメント（強軸） M_0x
  station: members/forces  # 検定位置 （行ごとの値）
  stationed_x: tekihan  # 位置ごとの曲げモーメントがある（強軸） （行ごとの値）
  summed_twice: stress/statics_sums  # （不適合→要判断）地震力だけのはずの応力が、長期の応力を含むようです
  term: members/forces  # 長期・短期 （行ごとの値）
  web_too_slender: ranks/local_buckling  # （適合→要判断）ウェブの幅厚比が大きく、許容せん断応力度に達する前に座屈するおそれがあります
