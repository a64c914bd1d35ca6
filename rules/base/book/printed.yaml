# 断面検定表に記載された数値と、その丸めの幅。
fields:
  printed_checks:
    of: [column, girder]
    type: rows
    from_model: true
    label: 計算書の断面検定表の数値
    columns:
      shown_at: {type: text, required: true, label: 位置とケース}
      term: {type: choice, label: 長期・短期, choices: {long: 長期, short: 短期}}
      shown_F: {unit: N/mm², symbol: F, label: 記載の F 値}
      shown_N: {unit: kN, symbol: N, label: 記載の軸力}
      shown_M: {unit: kN·m, symbol: M, label: 記載の曲げモーメント}
      shown_Q: {unit: kN, symbol: Q, label: 記載のせん断力}
      shown_Lb: {unit: mm, symbol: L_b, label: 記載の横座屈長さ}
      shown_gap: {unit: mm, symbol: ℓ_b, label: その位置の補剛間隔}
      shown_Z: {unit: cm³, symbol: Z, label: 記載の断面係数}
      shown_A: {unit: cm², symbol: A, label: 記載の断面積}
      shown_Aw: {unit: cm², symbol: A_w, label: 記載のせん断断面積}
      shown_fb: {unit: N/mm², symbol: f_b, label: 記載の許容曲げ応力度}
      shown_fc: {unit: N/mm², symbol: f_c, label: 記載の許容圧縮応力度}
      shown_stress_bending: {unit: N/mm², symbol: σ_b, label: 記載の曲げ応力度}
      shown_stress_axial: {unit: N/mm², symbol: σ_c, label: 記載の軸方向応力度}
      shown_stress_shear: {unit: N/mm², symbol: τ, label: 記載のせん断応力度}
      shown_bending: {symbol: r_b, label: 記載の曲げ応力度比}
      shown_axial: {symbol: r_c, label: 記載の軸方向応力度比}
      shown_shear: {symbol: r_s, label: 記載のせん断応力度比}
      shown_other: {symbol: r_o, label: 記載の直交方向の曲げ応力度比}
      shown_total: {symbol: r, label: 記載の応力度比の合計}
  printed_brace_checks:
    of: [brace]
    type: rows
    from_model: true
    label: 計算書のブレースの検定値
    columns:
      shown_at: {type: text, required: true, label: 向き}
      shown_long_pull: {unit: kN, symbol: N_L, label: 記載の長期の引張力}
      shown_short_pull: {unit: kN, symbol: N_S, label: 記載の短期の最大の引張力}
      shown_long_capacity: {unit: kN, symbol: N_aL, label: 記載の長期許容引張耐力}
      shown_short_capacity: {unit: kN, symbol: N_aS, label: 記載の短期許容引張耐力}
      shown_pull_ratio: {symbol: r, label: 記載の検定比}

rows:
  printed_rows: {label: 位置とケース, table: printed_checks}
  printed_diagonals: {label: 向き, table: printed_brace_checks}

parameters:
  effect: {bending: 曲げ, axial: 軸方向, shear: せん断}

quantities:
  ratio_step: {label: 検定比の最小の桁, symbol: Δr, value: 0.01}
  force_step: {label: 力の最小の桁, symbol: ΔN, unit: kN, value: 1}
  moment_step: {label: 曲げモーメントの最小の桁, symbol: ΔM, unit: kN·m, value: 1}
  length_step: {label: 長さの最小の桁, symbol: Δℓ, unit: mm, value: 1}
  stress_step: {label: 応力度の最小の桁, symbol: Δσ, unit: N/mm², value: 1}
  shown_rounding: {label: 断面性能と許容応力度の丸めの割合, symbol: ε, value: 0.01}

  shown_ft:
    label: 記載の F 値による許容引張応力度
    symbol: f_t
    unit: N/mm²
    cases:
      - {when: term == "long", value: shown_F / short_term_factor}
      - {when: term == "short", value: shown_F}

  shown_allowable_bending: {label: 許容曲げ応力度, symbol: f_b, unit: N/mm², value: shown_fb}

  shown_allowable_axial:
    label: 軸方向の許容応力度
    symbol: f_c
    unit: N/mm²
    first:
      - {when: known(shown_fc), value: shown_fc}
      - {when: shown_N <= 0, value: shown_ft}
      - needs: printed_checks

  shown_allowable_shear: {label: 許容せん断応力度, symbol: f_s, unit: N/mm², value: shown_ft / sqrt(3)}
  reworked_bending: {label: 記載の数値による曲げ応力度, symbol: σ_b′, unit: N/mm², value: shown_M / shown_Z}

  reworked_axial:
    label: 記載の数値による軸方向応力度
    symbol: σ_c′
    unit: N/mm²
    value: abs(shown_N) / shown_A

  reworked_shear: {label: 記載の数値によるせん断応力度, symbol: τ′, unit: N/mm², value: shown_Q / shown_Aw}

  rounding_bending:
    label: 曲げモーメントの丸めによる幅
    symbol: Δσ_b
    unit: N/mm²
    value: moment_step / shown_Z

  rounding_axial: {label: 軸力の丸めによる幅, symbol: Δσ_c, unit: N/mm², value: force_step / shown_A}
  rounding_shear: {label: せん断力の丸めによる幅, symbol: Δτ, unit: N/mm², value: force_step / shown_Aw}

  reworked_ratio(effect):
    label: 記載の数値による応力度比（{effect}）
    symbol: r′
    is_ratio: true
    value: reworked(effect) / shown_allowable(effect)

  ratio_range(effect):
    label: 丸めで説明できる差（{effect}）
    symbol: δ
    value:
      ratio_step + rounding(effect) / shown_allowable(effect)
      + (shown_rounding + stress_step / shown_allowable(effect)) * reworked_ratio(effect)

  shown_parts:
    label: 記載の応力度比の和
    symbol: Σr
    first:
      - {when: known(shown_other), value: shown_bending + shown_axial + shown_other}
      - {when: known(shown_axial), value: shown_bending + shown_axial}
      - value: shown_bending

uses:  # ほかのファイルにある名前と、その場所
  short_term_factor: stress/allowable  # 短期の割増し
