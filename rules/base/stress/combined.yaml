clauses:
  stress.combined:
    title: 曲げとせん断の組合せ応力度
    summary: 垂直応力度とせん断応力度を同時に受ける位置で、√(σ² + 3τ²) を許容引張応力度以下とする。
    cite: bsl-order 第82条第三号・第90条 表一
    applies: {kind: [column, post, girder, beam]}
    provisos:
      - when: not combination_is_asked
        verdict: not_applicable
        because: この版は組合せ応力度の検定を求めず、計算書も行っていません。
    rows: case_stations
    cases:
      - when: web_is_counted and not station_is_guessed
        require: equivalent_stress <= ft
      - verdict: not_applicable
        because: 曲げとせん断を同じ板が負担する位置がありません。
    notes:
      - interpretation: 令第90条の許容せん断応力度と同じ降伏条件による。H形断面はウェブの縁の応力度を用いる。
    values:
      {case: case, term: term, station: station, at: at, sigma: normal_stress_with_shear,
       tau: shear_with_bending, ft: ft}
    roles: combined

quantities:
  combination_is_asked:
    label: 組合せ応力度を検定する
    value: known(combined_stress) and combined_stress

  normal_stress_with_shear:
    label: せん断と同時に生じる垂直応力度
    symbol: σ
    unit: N/mm²
    first:
      - when: profile == "H"
        value: sigma_axial + moment_at_station_x / Zx_at * web_depth_left / section.depth
      - when: section.shape == "pipe"
        value:
          sigma_axial
          + sqrt((moment_at_station_x ** 2 + moment_at_station_y ** 2) / Zx_at ** 2 + (other_ratio * ft) ** 2)
      - value: sigma_axial + moment_at_station_x / Zx_at + moment_at_station_y / Zy_at + other_ratio * ft

  equivalent_stress:
    label: 組合せ応力度
    symbol: σ_e
    unit: N/mm²
    first:
      - when: profile == "H"
        value: sqrt(normal_stress_with_shear ** 2 + 3 * shear_with_bending ** 2)
      - value: sqrt(normal_stress_with_shear ** 2 + 3 * max(shear_with_bending, weak_shear_stress) ** 2)

  shear_with_bending:
    label: 曲げと同時に生じるせん断応力度
    symbol: τ
    unit: N/mm²
    first:
      - when: isolated or stationed_x and shear_given or not stationed_x and span_sag_x == 0
        value: shear_stress
      # The slope of the parabola.
      - when: not (stationed_x or shape_is_open_x or section.shape == "pipe")
        value: abs(Mx.end - Mx.start + 4 * span_sag_x * (1 - 2 * at / length)) / length / Aw_at
      - when: not shape_is_open_x and abs(Q_at) < abs(Q)
        value: shear_stress
      - value: max(shear_stress, abs(Q) / Aw_at)
        assume: せん断力の記載がない位置では、部材の最大のせん断力を用いた。
        if_not_met: missing
        needs: Q

uses:  # ほかのファイルにある名前と、その場所
  at: members/forces  # 始端からの距離 （行ごとの値）
  Aw_at: stress/shear_areas  # せん断を負担する断面積 A_w
  axial_lost: stress/statics_sums  # （適合→要判断）地震時の正負の軸力の平均が、長期の軸力になりません
  case: members/forces  # 荷重ケース （行ごとの値）
  case_stations[]: stress/load_cases  # 荷重ケースと検定位置
  combined_stress: members/forces  # 曲げとせん断の組合せ応力度を検定する （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  ft: stress/allowable  # 許容引張応力度 f_t
  hidden_load_x: stress/statics_shear  # （適合→情報不足）せん断力（強軸）が曲げモーメント図の勾配を大きく上回り、図に表れない荷重があります
  hidden_load_y: stress/statics_shear  # （適合→情報不足）せん断力（弱軸）が曲げモーメント図の勾配を大きく上回り、図に表れない荷重があります
  isolated: members/forces  # この位置だけの応力 （行ごとの値）
  length: members/fields  # 部材長 L （入力）
  loads_apart: stress/statics_sums  # （適合→情報不足）固定荷重や積載荷重の行が複数あり、どれを足し合わせるか分かりません
  moment_at_station_x: stress/moment_checked  # 検定位置の曲げモーメント（強軸） M_x
  moment_at_station_y: stress/moment_checked  # 検定位置の曲げモーメント（弱軸） M_y
  moments_steeper_than_shear: stress/statics_shear  # （適合→要判断）曲げモーメント図の勾配がせん断力を大きく上回ります
  Mx: members/forces  # 曲げモーメント（強軸） （行ごとの値）
  no_lasting_case: stress/statics_sums  # （適合→情報不足）長期を含まない荷重ケースだけがあり、足し合わせる長期の応力がありません
  other_ratio: stress/normal_stress  # 直交方向の曲げ応力度比 r_o
  printed_combination_is_rounded_up: book/verdicts  # （不適合→要判断）計算書は 1 以下としています
  profile: materials/sections  # 断面の種類
  program_rejects_combination: book/verdicts  # （適合→要判断）計算書の検定比が 1 を超えています
  Q: members/forces  # せん断力 （行ごとの値）
  Q_at: tekihan  # せん断力 （行ごとの値）
  recalculated_with_assumed_snow: recalculation/gaps  # （不適合→要判断）積雪荷重を安全側に仮定した再計算では満たしません
  recalculated_with_local_coefficient: recalculation/gaps  # （不適合→要判断）塔屋に水平震度 1.0Z を作用させた再計算では満たしません
  recalculated_without_earthquake: recalculation/gaps  # （適合→要判断）再計算に地震力を含めていません
  recalculated_without_floor: recalculation/gaps  # （適合→要判断）モデルでは、この梁に床がないか、床のない区画に面しています
  recalculated_without_snow: recalculation/gaps  # （適合→要判断）再計算に積雪荷重を含めていません
  recalculated_without_wind: recalculation/gaps  # （適合→要判断）再計算に風圧力を含めていません
  sag_lost: stress/statics_sums  # （適合→要判断）短期の応力に、長期の荷重による梁中央の曲げが見られません
  section: members/fields  # 断面 （入力）
  shape_is_open_x: stress/moment_line  # 記載の位置の間の曲げモーメントが定まらない（強軸）
  shear_given: tekihan  # この位置のせん断力の記載がある （行ごとの値）
  shear_stress: stress/shear  # せん断応力度 τ
  sigma_axial: stress/normal_stress  # 軸方向の応力度 σ_N
  span_sag_x: stress/moment_line  # 材端を結ぶ直線から測った中央の曲げモーメント（強軸） M_0x
  station: members/forces  # 検定位置 （行ごとの値）
  station_is_guessed: stress/moment_checked  # この位置の曲げモーメントは定まらない
  stationed_x: tekihan  # 位置ごとの曲げモーメントがある（強軸） （行ごとの値）
  summed_twice: stress/statics_sums  # （不適合→要判断）地震力だけのはずの応力が、長期の応力を含むようです
  term: members/forces  # 長期・短期 （行ごとの値）
  unreported_span: stress/statics_shear  # （適合→情報不足）部材の一部の曲げモーメントしかありません
  weak_shear_stress: stress/shear  # せん断応力度（弱軸方向） τ_y
  web_depth_left: stress/station_section  # ウェブの有効せい h_w
  web_is_counted: stress/station_section  # 曲げにウェブを算入する
  Zx_at: stress/station_section  # 検定に用いる断面係数（強軸） Z_x
  Zy_at: stress/station_section  # 検定に用いる断面係数（弱軸） Z_y
