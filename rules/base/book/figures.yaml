# 計算書は応力、許容応力度、検定比を切り上げて印字する。その応力から求めた比は、応力 1 単位の分だけ大きく、
# 検定比の 1 桁の分だけ小さくなり得る。
clauses:
  book.figures:
    title: 計算書の検定値と再計算の一致
    summary:
      各検定位置の応力度比、許容応力度、断面係数が、記載の断面・鋼種・応力から求めた値と丸めの範囲で一致すること。
    cite: bsl-rules-papers 第1条の3第1項 表三（断面計算書）
    applies: {kind: [column, girder]}
    provisos:
      - when: not known(printed_checks)
        verdict: not_applicable
        because: 計算書の断面検定表の入力がありません。
    checks:
      - label: 応力度比の合計
        rows: segment_stations
        cases:
          - when: not known(printed_total)
            verdict: not_applicable
            because: この値は計算書にありません。
          - when: known(printed_total) and summed_ratio - printed_total > total_rounding
            verdict: review
            because: 計算書の応力度比が、記載の応力と断面から求めた値より小さくなっています。
            ask: 計算書の検定比が、記載の応力と断面から求めた値と合いません。ご説明または補正をお願いします。
          - when:
              known(printed_total) and summed_ratio - printed_total <= total_rounding
              and printed_total - plain_sum > ratio_step + shown_rounding * printed_total
            verdict: review
            because:
              計算書の応力度比が、記載の応力と断面から求めた値より大きくなっています。
              本ツールが読んでいない応力や条件がないか確かめてください。
            ask: false
          - verdict: pass
            because: 計算書の値は、再計算と丸めの範囲で一致します。
      - label: せん断応力度比
        rows: segment_stations
        cases:
          - when:
              known(printed_shear_ratio) and not weld_exceeds_web
              and abs(station_shear_ratio - printed_shear_ratio + ratio_step / 2) > shear_rounding + ratio_step / 2
            verdict: review
            because: 計算書のせん断応力度比が、記載の応力と断面から求めた値と異なります。
            ask:
              計算書のせん断応力度比が、記載の応力と断面から求めた値と異なります。根拠をお示しいただくか、
              図書を補正してください。
          - verdict: not_applicable
            because: この値に相違はありません。
      # A column's shear in the other direction is not printed, so ours may well be the lower.
      - label: 組合せ応力度比
        rows: segment_stations
        cases:
          - when:
              known(printed_combined_ratio) and known(station_combined_ratio) and not weld_exceeds_web
              and station_combined_ratio - printed_combined_ratio > total_rounding + shear_rounding
            verdict: review
            because: 計算書の応力度比が、記載の応力と断面から求めた値より小さくなっています。
            ask: 計算書の検定比が、記載の応力と断面から求めた値と合いません。ご説明または補正をお願いします。
          - verdict: not_applicable
            because: この値に相違はありません。
      - label: 許容曲げ応力度
        rows: segment_stations
        cases:
          - when: known(printed_fb) and abs(printed_fb - fb) > stress_step + shown_rounding * fb
            verdict: review
            because: 計算書の許容曲げ応力度が、記載の鋼種・Lb・C から求めた値と異なります。
            ask:
              計算書の許容曲げ応力度が、記載の鋼種・Lb・C から求めた値と異なります。根拠をお示しいただくか、
              図書を補正してください。
          - verdict: not_applicable
            because: この値に相違はありません。
      - label: 許容圧縮応力度
        rows: segment_stations
        cases:
          - when: known(printed_fc) and N > 0 and abs(printed_fc - fc) > stress_step + shown_rounding * fc
            verdict: review
            because:
              計算書の許容圧縮応力度が、記載の鋼種と座屈長さから求めた値と異なります。梁では、
              プログラムが部材の途中の節点を強軸の座屈の支点としていることがあります。
            ask:
              計算書の許容圧縮応力度が、当方の計算値と異なります。強軸・弱軸それぞれの座屈長さと、
              その支点をご説明ください。
          - verdict: not_applicable
            because: この値に相違はありません。
      - label: 断面係数
        rows: segment_stations
        cases:
          - when:
              known(stated_Z) and stated_Z > (1 + shown_rounding) * Zx + modulus_step
              or known(stated_Z_weak) and stated_Z_weak > (1 + shown_rounding) * Zy + modulus_step
            verdict: review
            because: 計算書の断面係数が、記載の断面のものより大きくなっています。断面を確かめてください。
            ask:
              計算書の断面係数が、記載の断面のものより大きくなっています。根拠をお示しいただくか、
              図書を補正してください。
          - verdict: not_applicable
            because: この値に相違はありません。
    let:
      plain_sum:
        label: 二軸の曲げを合成しない応力度比の和
        symbol: Σσ/f′
        is_ratio: true
        value: station_axial_ratio + bending_ratio + weak_ratio + other_ratio
      modulus_step: {label: 断面係数の最小の桁, symbol: ΔZ, unit: cm³, value: 1}
      weld_exceeds_web:
        label: 溶接ののど断面がウェブより大きい仕口
        value: known(held_as) and held_as == "joint" and known(stated_Aw) and stated_Aw > Aw_at
      allowable_rounding:
        label: 断面性能の丸めによる許容応力度の幅
        symbol: δ_f
        unit: N/mm²
        value: shown_rounding * least_printed_fb
    notes:
      - interpretation:
          引張を受ける位置では、計算書と同じく、引張応力度比と曲げ応力度比の和で比べる。
          丸めの幅は、応力 1 kN・1 kN·m、検定比 0.01、断面性能と許容応力度 1 % とした。
    values:
      {position: station, case: case, total: summed_ratio, printed_total: printed_total, fb: fb,
       printed_fb: printed_fb, fc: fc, printed_fc: printed_fc, highest_ratio: highest_summed_ratio,
       highest_shear_ratio: highest_shear_ratio, least_fb: least_printed_fb, least_fc: least_printed_fc,
       ratio_rounding: widest_total_rounding, shear_rounding: widest_shear_rounding,
       allowable_rounding: allowable_rounding}
    roles: book

uses:  # ほかのファイルにある名前と、その場所
  Aw_at: stress/shear_areas  # せん断を負担する断面積 A_w
  bending_ratio: stress/normal_stress  # 曲げ応力度比 σ_b/f_b
  case: members/forces  # 荷重ケース （行ごとの値）
  fb: stress/allowable_bending  # 許容曲げ応力度（強軸） f_bx
  fc: stress/allowable  # 許容圧縮応力度 f_c
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  held_as: members/forces  # 設計者が座屈を考えない理由 （行ごとの値）
  highest_shear_ratio: book/rounding  # せん断応力度比の最大値 r_s,max
  highest_summed_ratio: book/rounding  # 応力度比の和の最大値 r_max
  least_printed_fb: book/rounding  # 許容曲げ応力度の最小値 f_b,min
  least_printed_fc: book/rounding  # 許容圧縮応力度の最小値 f_c,min
  N: members/forces  # 軸力 （行ごとの値）
  other_ratio: stress/normal_stress  # 直交方向の曲げ応力度比 r_o
  printed_checks: book/printed  # 計算書の断面検定表の数値 （入力）
  printed_combined_ratio: members/forces  # 計算書の組合せ応力度比 （行ごとの値）
  printed_fb: members/forces  # 計算書の許容曲げ応力度 （行ごとの値）
  printed_fc: members/forces  # 計算書の許容圧縮応力度 （行ごとの値）
  printed_shear_ratio: members/forces  # 計算書のせん断応力度比 （行ごとの値）
  printed_total: members/forces  # 計算書の応力度比の合計 （行ごとの値）
  ratio_step: book/printed  # 検定比の最小の桁 Δr
  segment_stations[]: stress/load_cases  # 荷重ケース・補剛区間・検定位置
  shear_rounding: book/rounding  # 丸めで説明できるせん断応力度比の差 δ_Q
  shown_rounding: book/printed  # 断面性能と許容応力度の丸めの割合 ε
  stated_Aw: members/forces  # 設計者のせん断断面積 （行ごとの値）
  stated_Z: members/forces  # 設計者の断面係数（強軸） （行ごとの値）
  stated_Z_weak: members/forces  # 設計者の断面係数（弱軸） （行ごとの値）
  station: members/forces  # 検定位置 （行ごとの値）
  station_axial_ratio: stress/station_table  # 軸方向の応力度比 σ_N/f
  station_combined_ratio: stress/station_table  # 組合せ応力度比 σ_e/f_t
  station_shear_ratio: stress/station_table  # せん断応力度比 τ/f_s
  stress_step: book/printed  # 応力度の最小の桁 Δσ
  summed_ratio: book/rounding  # 軸方向と曲げの応力度比の和 Σσ/f
  total_rounding: book/rounding  # 丸めで説明できる応力度比の差 δ
  weak_ratio: stress/normal_stress  # 曲げ応力度比（弱軸） σ_by/f_by
  widest_shear_rounding: book/rounding  # 丸めで説明できるせん断応力度比の差の最大値 δ_Q,max
  widest_total_rounding: book/rounding  # 丸めで説明できる応力度比の差の最大値 δ_max
  Zx: materials/sections  # 断面係数（強軸） Z_x
  Zy: materials/sections  # 断面係数（弱軸） Z_y
