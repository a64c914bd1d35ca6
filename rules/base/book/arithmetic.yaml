# 計算書の数値は丸められているため、記載の検定比が、記載の数値の許す範囲にあるかを調べる。
clauses:
  book.arithmetic:
    title: 断面検定表の数値の整合
    summary: 断面検定表に記載された応力、断面性能、許容応力度から、記載の検定比が丸めの範囲で得られること。
    cite: bsl-rules-papers 第1条の3第1項 表三（断面計算書）
    applies: {kind: [column, girder]}
    provisos:
      - when: not known(printed_checks)
        verdict: not_applicable
        because: 計算書の断面検定表の入力がありません。
    checks:
      - for_each: effect
        label: "{effect}"
        rows: printed_rows
        cases:
          - when:
              known(shown(effect)) and known(reworked_ratio(effect))
              and abs(shown(effect) - reworked_ratio(effect)) > ratio_range(effect)
              or known(shown_stress(effect)) and known(reworked(effect))
              and abs(shown_stress(effect) - reworked(effect)) > stress_range(effect)
            verdict: review
            because: 記載の数値から、記載の検定比が得られません。数値が書き換えられていないか確かめてください。
            ask: 計算書の検定比が、記載の応力と断面から求めた値と合いません。ご説明または補正をお願いします。
          - verdict: pass
            because: 記載の検定比は、記載の数値と合います。
      - label: 合計
        rows: printed_rows
        cases:
          - when: shown_total - shown_parts > 2 * ratio_step or least_parts - shown_total > 2 * ratio_step
            verdict: review
            because: 記載の数値から、記載の検定比が得られません。数値が書き換えられていないか確かめてください。
            ask: 計算書の検定比が、記載の応力と断面から求めた値と合いません。ご説明または補正をお願いします。
          - verdict: pass
            because: 記載の検定比は、記載の数値と合います。
      - label: 横座屈長さ
        rows: printed_rows
        cases:
          - when: known(shown_Lb) and known(shown_gap) and shown_Lb + length_step < (1 - shown_rounding) * shown_gap
            verdict: review
            because: 横座屈長さ Lb が、記載の補剛間隔より短くなっています。直接入力なら根拠を確かめてください。
            ask:
              横座屈長さ Lb が、記載の補剛間隔より短くなっています。根拠をお示しいただくか、図書を補正してください。
          - verdict: pass
            because: 記載の検定比は、記載の数値と合います。
    let:
      stress_range(effect):
        label: 丸めで説明できる応力度の差（{effect}）
        symbol: δ_σ
        unit: N/mm²
        value: stress_step + rounding(effect) + shown_rounding * reworked(effect)
      least_parts:
        label: 記載の応力度比の和（円形鋼管は二軸の曲げを合成）
        symbol: Σr′
        first:
          - when: known(shown_other) and known(section) and section.shape == "pipe"
            value: shown_axial + sqrt(shown_bending ** 2 + shown_other ** 2)
          - value: shown_parts
    values:
      {position: shown_at, moment: shown_M, modulus: shown_Z, printed_bending: shown_bending,
       reworked_bending: reworked_ratio_bending, printed: shown_total}
    roles: book

  book.brace_arithmetic:
    title: ブレースの検定表の数値の整合
    summary: 記載された軸力と許容耐力から、記載の検定比が丸めの範囲で得られること。
    cite: bsl-rules-papers 第1条の3第1項 表三（断面計算書）
    applies: {kind: brace}
    provisos:
      - when: not known(printed_brace_checks)
        verdict: not_applicable
        because: 計算書の断面検定表の入力がありません。
    rows: printed_diagonals
    cases:
      - when:
          abs(shown_pull_ratio - reworked) > ratio_step + force_step * (1 + reworked) / shown_long_capacity
        verdict: review
        because: 記載の数値から、記載の検定比が得られません。数値が書き換えられていないか確かめてください。
        ask: 計算書の検定比が、記載の応力と断面から求めた値と合いません。ご説明または補正をお願いします。
      - verdict: pass
        because: 記載の検定比は、記載の数値と合います。
    let:
      reworked:
        label: 記載の数値による検定比
        symbol: r′
        is_ratio: true
        value: max(shown_long_pull / shown_long_capacity, shown_short_pull / shown_short_capacity)
    values: {position: shown_at, printed: shown_pull_ratio, reworked: reworked}
    roles: book

uses:  # ほかのファイルにある名前と、その場所
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  force_step: book/printed  # 力の最小の桁 ΔN
  length_step: book/printed  # 長さの最小の桁 Δℓ
  printed_brace_checks: book/printed  # 計算書のブレースの検定値 （入力）
  printed_checks: book/printed  # 計算書の断面検定表の数値 （入力）
  printed_diagonals[]: book/printed  # 向き
  printed_rows[]: book/printed  # 位置とケース
  ratio_range_axial: book/printed  # 丸めで説明できる差（軸方向） δ
  ratio_range_bending: book/printed  # 丸めで説明できる差（曲げ） δ
  ratio_range_shear: book/printed  # 丸めで説明できる差（せん断） δ
  ratio_step: book/printed  # 検定比の最小の桁 Δr
  reworked_axial: book/printed  # 記載の数値による軸方向応力度 σ_c′
  reworked_bending: book/printed  # 記載の数値による曲げ応力度 σ_b′
  reworked_ratio_axial: book/printed  # 記載の数値による応力度比（軸方向） r′
  reworked_ratio_bending: book/printed  # 記載の数値による応力度比（曲げ） r′
  reworked_ratio_shear: book/printed  # 記載の数値による応力度比（せん断） r′
  reworked_shear: book/printed  # 記載の数値によるせん断応力度 τ′
  rounding_axial: book/printed  # 軸力の丸めによる幅 Δσ_c
  rounding_bending: book/printed  # 曲げモーメントの丸めによる幅 Δσ_b
  rounding_shear: book/printed  # せん断力の丸めによる幅 Δτ
  section: members/fields  # 断面 （入力）
  shown_at: book/printed  # 位置とケース （行ごとの値）
  shown_axial: book/printed  # 記載の軸方向応力度比 （行ごとの値）
  shown_bending: book/printed  # 記載の曲げ応力度比 （行ごとの値）
  shown_gap: book/printed  # その位置の補剛間隔 （行ごとの値）
  shown_Lb: book/printed  # 記載の横座屈長さ （行ごとの値）
  shown_long_capacity: book/printed  # 記載の長期許容引張耐力 （行ごとの値）
  shown_long_pull: book/printed  # 記載の長期の引張力 （行ごとの値）
  shown_M: book/printed  # 記載の曲げモーメント （行ごとの値）
  shown_other: book/printed  # 記載の直交方向の曲げ応力度比 （行ごとの値）
  shown_parts: book/printed  # 記載の応力度比の和 Σr
  shown_pull_ratio: book/printed  # 記載の検定比 （行ごとの値）
  shown_rounding: book/printed  # 断面性能と許容応力度の丸めの割合 ε
  shown_shear: book/printed  # 記載のせん断応力度比 （行ごとの値）
  shown_short_capacity: book/printed  # 記載の短期許容引張耐力 （行ごとの値）
  shown_short_pull: book/printed  # 記載の短期の最大の引張力 （行ごとの値）
  shown_stress_axial: book/printed  # 記載の軸方向応力度 （行ごとの値）
  shown_stress_bending: book/printed  # 記載の曲げ応力度 （行ごとの値）
  shown_stress_shear: book/printed  # 記載のせん断応力度 （行ごとの値）
  shown_total: book/printed  # 記載の応力度比の合計 （行ごとの値）
  shown_Z: book/printed  # 記載の断面係数 （行ごとの値）
  stress_step: book/printed  # 応力度の最小の桁 Δσ
