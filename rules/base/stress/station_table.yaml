# 断面算定表にだけ印字する値。
quantities:
  station_axial_stress:
    label: 軸方向の応力度
    symbol: σ_N
    unit: N/mm²
    first:
      - when: is_stretched
        value: sigma_net
      - value: sigma_axial

  station_axial_ratio:
    label: 軸方向の応力度比
    symbol: σ_N/f
    first:
      - when: is_stretched
        value: sigma_net / ft
      - value: compression_ratio

  station_total:
    label: 軸力と曲げの検定比
    symbol: Σσ/f
    first:
      - when: is_stretched
        value: tension_total
      - value: compression_total

  station_shear_ratio:
    label: せん断応力度比
    symbol: τ/f_s
    is_ratio: true
    value: max(shear_stress / fs, weak_shear_stress / fs_weak)

  station_combined_ratio:
    label: 組合せ応力度比
    symbol: σ_e/f_t
    is_ratio: true
    first:
      - when: combination_is_asked and web_is_counted
        value: equivalent_stress / ft
      - needs: combined_stress

uses:  # ほかのファイルにある名前と、その場所
  combination_is_asked: stress/combined  # 組合せ応力度を検定する
  compression_ratio: stress/normal_stress  # 圧縮応力度比 σ_c/f_c
  compression_total: stress/bending_compression  # 圧縮と曲げの応力度比
  equivalent_stress: stress/combined  # 組合せ応力度 σ_e
  fs: stress/allowable  # 許容せん断応力度 f_s
  fs_weak: stress/allowable  # 許容せん断応力度（弱軸方向） f_sy
  ft: stress/allowable  # 許容引張応力度 f_t
  is_stretched: stress/bending_tension  # 軸力が引張
  shear_stress: stress/shear  # せん断応力度 τ
  sigma_axial: stress/normal_stress  # 軸方向の応力度 σ_N
  sigma_net: stress/normal_stress  # 有効断面の引張応力度 σ_t
  tension_total: stress/bending_tension  # 引張と曲げの応力度比
  weak_shear_stress: stress/shear  # せん断応力度（弱軸方向） τ_y
  web_is_counted: stress/station_section  # 曲げにウェブを算入する
