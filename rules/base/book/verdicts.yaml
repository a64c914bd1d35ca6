# 印字された数値だけでは決められない理由で、計算書と判定が分かれ得る場合。
quantities:
  # SS7 may count a slab on the compressed flange, or a node within the span, and prints neither.
  restraint_explains:
    label: 計算書の許容応力度なら満たす梁
    value:
      kind == "girder" and known(printed_total) and printed_total <= 1
      and (Mx_at > 0 and printed_fb >= ft and station_axial_ratio + sigma_bx / ft <= 1 + total_rounding
        or N > 0 and known(printed_fc) and sigma_axial / printed_fc + flexure_ratio <= 1 + total_rounding)
  fails_beyond_doubt:
    label: 応力の丸めでは説明できない超過
    value: station_total - total_rounding > 1 and not restraint_explains

doubts:
  printed_forces_are_rounded_up:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending]
    when:
      known(printed_checks)
      and not any_over(segment_stations, fails_beyond_doubt or known(printed_total) and printed_total > 1)
    opens: fail
    because:
      計算書は 1 以下としています。超過は、印字された応力の切上げ、
      または計算書が示さない梁の拘束（スラブ、途中の節点）で説明できる範囲です。
    ask: false

  printed_shears_are_rounded_up:
    about: forces
    clauses: stress.shear
    when:
      known(printed_checks)
      and not any_over(segment_stations,
        station_shear_ratio - shear_rounding > 1 or known(printed_shear_ratio) and printed_shear_ratio > 1)
    opens: fail
    because: 計算書は 1 以下としています。超過は、印字された応力の切上げで説明できる範囲です。
    ask: false

  printed_combination_is_rounded_up:
    about: forces
    clauses: stress.combined
    when:
      known(printed_checks)
      and not any_over(segment_stations,
        known(station_combined_ratio) and station_combined_ratio - total_rounding - shear_rounding > 1
        or known(printed_combined_ratio) and printed_combined_ratio > 1)
    opens: fail
    because: 計算書は 1 以下としています。超過は、印字された応力の切上げで説明できる範囲です。
    ask: false

  program_rejects_bending:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending]
    when: known(printed_checks) and any_over(load_cases, known(printed_total) and printed_total > 1)
    because: 計算書の検定比が 1 を超えています。
    ask: 計算書の検定比が 1 を超えています。ご説明または補正をお願いします。

  program_rejects_shear:
    about: forces
    clauses: stress.shear
    when:
      known(printed_checks) and any_over(load_cases, known(printed_shear_ratio) and printed_shear_ratio > 1)
    because: 計算書の検定比が 1 を超えています。
    ask: 計算書の検定比が 1 を超えています。ご説明または補正をお願いします。

  program_rejects_combination:
    about: forces
    clauses: stress.combined
    when:
      known(printed_checks)
      and any_over(load_cases, known(printed_combined_ratio) and printed_combined_ratio > 1)
    because: 計算書の検定比が 1 を超えています。
    ask: 計算書の検定比が 1 を超えています。ご説明または補正をお願いします。

  program_rejects_brace:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending]
    when: known(printed_highest_ratio) and printed_highest_ratio > 1
    because: 計算書の検定比が 1 を超えています。
    ask: 計算書の検定比が 1 を超えています。ご説明または補正をお願いします。

fields:
  printed_highest_ratio: {of: [brace], from_model: true, symbol: r_d, label: 計算書の検定比}

uses:  # ほかのファイルにある名前と、その場所
  flexure_ratio: stress/normal_stress  # 曲げ応力度比の和 Σσ_b/f_b
  ft: stress/allowable  # 許容引張応力度 f_t
  load_cases[]: stress/load_cases  # 荷重ケース
  Mx_at: tekihan  # 曲げモーメント（強軸） （行ごとの値）
  N: members/forces  # 軸力 （行ごとの値）
  printed_checks: book/printed  # 計算書の断面検定表の数値 （入力）
  printed_combined_ratio: members/forces  # 計算書の組合せ応力度比 （行ごとの値）
  printed_fb: members/forces  # 計算書の許容曲げ応力度 （行ごとの値）
  printed_fc: members/forces  # 計算書の許容圧縮応力度 （行ごとの値）
  printed_shear_ratio: members/forces  # 計算書のせん断応力度比 （行ごとの値）
  printed_total: members/forces  # 計算書の応力度比の合計 （行ごとの値）
  segment_stations[]: stress/load_cases  # 荷重ケース・補剛区間・検定位置
  shear_rounding: book/rounding  # 丸めで説明できるせん断応力度比の差 δ_Q
  sigma_axial: stress/normal_stress  # 軸方向の応力度 σ_N
  sigma_bx: stress/normal_stress  # 圧縮側の曲げ応力度（強軸） σ_bxc
  station_axial_ratio: stress/station_table  # 軸方向の応力度比 σ_N/f
  station_combined_ratio: stress/station_table  # 組合せ応力度比 σ_e/f_t
  station_shear_ratio: stress/station_table  # せん断応力度比 τ/f_s
  station_total: stress/station_table  # 軸力と曲げの検定比 Σσ/f
  total_rounding: book/rounding  # 丸めで説明できる応力度比の差 δ
