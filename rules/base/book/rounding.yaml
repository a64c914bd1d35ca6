# 計算書の値と比べる再計算の値と、丸めで説明できる差。
quantities:
  summed_ratio:
    label: 軸方向と曲げの応力度比の和
    symbol: Σσ/f
    is_ratio: true
    value: station_axial_ratio + flexure_ratio

  in_weak_plane: {label: 弱軸まわりの検定, value: known(plane) and known(strong_direction) and plane != strong_direction}

  total_rounding:
    label: 丸めで説明できる応力度比の差
    symbol: δ
    value: moment_rounding + axial_rounding + other_rounding + shown_rounding * summed_ratio

  moment_rounding:
    label: 曲げモーメントの丸めによる応力度比の幅
    symbol: δ_M
    cases:
      - {when: in_weak_plane, value: moment_step / (Zy_at * fby)}
      - value: moment_step / (Zx_at * fb)

  axial_rounding:
    label: 軸力の丸めによる応力度比の幅
    symbol: δ_N
    first:
      - {when: N == 0, value: 0}
      - value: station_axial_ratio * force_step / abs(N)

  other_rounding:
    label: 直交方向の応力度比の丸めの幅
    symbol: δ_o
    first:
      - {when: known(other_bending_ratio), value: ratio_step}
      - value: 0

  shear_rounding:
    label: 丸めで説明できるせん断応力度比の差
    symbol: δ_Q
    cases:
      - when: in_weak_plane
        value: force_step / (Aw_weak_at * fs_weak) + shown_rounding * station_shear_ratio
      - value: force_step / (Aw_at * fs) + shown_rounding * station_shear_ratio

  # The member's own figures, over the rows for which the book prints them.
  highest_summed_ratio:
    label: 応力度比の和の最大値
    symbol: r_max
    is_ratio: true
    value: max_over(segment_stations, summed_if_printed)
  summed_if_printed:
    label: 計算書に検定値のある位置の応力度比の和
    first:
      - {when: known(printed_total), value: summed_ratio}
      - value: 0
  highest_shear_ratio:
    label: せん断応力度比の最大値
    symbol: r_s,max
    is_ratio: true
    value: max_over(segment_stations, shear_if_printed)
  shear_if_printed:
    label: 計算書に検定値のある位置のせん断応力度比
    first:
      - {when: known(printed_shear_ratio), value: station_shear_ratio}
      - value: 0
  least_printed_fb:
    label: 許容曲げ応力度の最小値
    symbol: f_b,min
    unit: N/mm²
    value: min_over(segment_stations, fb_if_printed)
  fb_if_printed:
    label: 計算書に記載のある位置の許容曲げ応力度
    unit: N/mm²
    first:
      - {when: known(printed_fb), value: fb}
      - value: largest_part(F)
  least_printed_fc:
    label: 許容圧縮応力度の最小値
    symbol: f_c,min
    unit: N/mm²
    value: min_over(segment_stations, fc_if_printed)
  fc_if_printed:
    label: 計算書に記載のある位置の許容圧縮応力度
    unit: N/mm²
    first:
      - {when: known(printed_fc) and N > 0, value: fc}
      - value: largest_part(F)
  widest_total_rounding:
    label: 丸めで説明できる応力度比の差の最大値
    symbol: δ_max
    value: max_over(segment_stations, total_rounding)
  widest_shear_rounding:
    label: 丸めで説明できるせん断応力度比の差の最大値
    symbol: δ_Q,max
    value: max_over(segment_stations, shear_rounding)

uses:  # ほかのファイルにある名前と、その場所
  Aw_at: stress/shear_areas  # せん断を負担する断面積 A_w
  Aw_weak_at: stress/shear_areas  # せん断を負担する断面積（弱軸方向） A_wy
  F: materials/grades  # 基準強度
  fb: stress/allowable_bending  # 許容曲げ応力度（強軸） f_bx
  fby: stress/allowable_bending  # 許容曲げ応力度（弱軸） f_by
  fc: stress/allowable  # 許容圧縮応力度 f_c
  flexure_ratio: stress/normal_stress  # 曲げ応力度比の和 Σσ_b/f_b
  force_step: book/printed  # 力の最小の桁 ΔN
  fs: stress/allowable  # 許容せん断応力度 f_s
  fs_weak: stress/allowable  # 許容せん断応力度（弱軸方向） f_sy
  moment_step: book/printed  # 曲げモーメントの最小の桁 ΔM
  N: members/forces  # 軸力 （行ごとの値）
  other_bending_ratio: members/forces  # 設計者による直交方向の曲げ応力度比 （行ごとの値）
  plane: members/forces  # 検定する架構の方向 （行ごとの値）
  printed_fb: members/forces  # 計算書の許容曲げ応力度 （行ごとの値）
  printed_fc: members/forces  # 計算書の許容圧縮応力度 （行ごとの値）
  printed_shear_ratio: members/forces  # 計算書のせん断応力度比 （行ごとの値）
  printed_total: members/forces  # 計算書の応力度比の合計 （行ごとの値）
  ratio_step: book/printed  # 検定比の最小の桁 Δr
  segment_stations[]: stress/load_cases  # 荷重ケース・補剛区間・検定位置
  shown_rounding: book/printed  # 断面性能と許容応力度の丸めの割合 ε
  station_axial_ratio: stress/station_table  # 軸方向の応力度比 σ_N/f
  station_shear_ratio: stress/station_table  # せん断応力度比 τ/f_s
  strong_direction: members/forces  # 柱の強軸が効く方向 （入力）
  Zx_at: stress/station_section  # 検定に用いる断面係数（強軸） Z_x
  Zy_at: stress/station_section  # 検定に用いる断面係数（弱軸） Z_y
