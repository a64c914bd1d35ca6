# The requirements are inherited. They read this edition's fc and fb.
clauses:
  stress.compression_bending:
    amend: true
    cite:
      - bsl-order 第82条第三号・第90条
      - aij-asd-2019 5.1、式(6.1)・(6.2)
      - beam-columns 7.2 式(7.5)

  stress.tension_bending:
    amend: true
    cite:
      - bsl-order 第82条第三号・第90条
      - aij-asd-2019 5.1、式(6.3)・(6.4)
      - beam-columns 7.2 式(7.4)・(7.6)

  stress.combined:
    amend: true
    cite: [aij-asd-2019 式(5.24), bsl-order 第82条第三号・第90条 表一]

quantities:
  combination_is_asked:
    amend: true
    cite: aij-asd-2019 式(5.24)
    value: true

uses:  # ほかのファイルにある名前と、その場所
  against_gravity: base/stress/statics_gravity  # （適合→要判断）長期の曲げモーメントが重力と逆向きです（片持ち梁の下端引張など）
  at: base/members/forces  # 始端からの距離 （行ごとの値）
  axial_lost: base/stress/statics_sums  # （適合→要判断）地震時の正負の軸力の平均が、長期の軸力になりません
  C: base/stress/moment_gradient  # 曲げモーメント分布による修正係数
  case: base/members/forces  # 荷重ケース （行ごとの値）
  case_stations[]: base/stress/load_cases  # 荷重ケースと検定位置
  compression_ratio: base/stress/normal_stress  # 圧縮応力度比 σ_c/f_c
  compression_total: base/stress/bending_compression  # 圧縮と曲げの応力度比
  equivalent_stress: base/stress/combined  # 組合せ応力度 σ_e
  fb: base/stress/allowable_bending  # 許容曲げ応力度（強軸） f_bx
  fby: base/stress/allowable_bending  # 許容曲げ応力度（弱軸） f_by
  fc: base/stress/allowable  # 許容圧縮応力度 f_c
  figures_of_another_run: base/book/findings  # （適合→要判断）別の計算のページの数値による適合です
  flexure_ratio: base/stress/normal_stress  # 曲げ応力度比の和 Σσ_b/f_b
  formed_here: tekihan  # 組合せ前の応力から求めた （行ごとの値）
  free_tip: base/stress/cantilever_tip  # （適合→要判断）片持ち梁の先端が横に拘束されていなければ横座屈長さは部材長より長くなり、2倍とすると満たしません
  ft: base/stress/allowable  # 許容引張応力度 f_t
  given_cases[]: base/stress/statics  # 入力された荷重ケース
  governing_buckling_length: base/stress/normal_stress  # 細長比を決める座屈長さ ℓ_k
  hanging_column: base/stress/statics_gravity  # （適合→要判断）柱の長期の軸力が引張です
  hidden_load_x: base/stress/statics_shear  # （適合→情報不足）せん断力（強軸）が曲げモーメント図の勾配を大きく上回り、図に表れない荷重があります
  hidden_load_y: base/stress/statics_shear  # （適合→情報不足）せん断力（弱軸）が曲げモーメント図の勾配を大きく上回り、図に表れない荷重があります
  is_compressed: base/stress/bending_compression  # 軸力が圧縮または 0
  is_stretched: base/stress/bending_tension  # 軸力が引張
  lb: base/stress/unbraced_length  # 圧縮フランジの支点間距離 ℓ_b
  load_segments[]: base/stress/load_cases  # 荷重ケースと補剛区間
  loads_apart: base/stress/statics_sums  # （適合→情報不足）固定荷重や積載荷重の行が複数あり、どれを足し合わせるか分かりません
  moments_steeper_than_shear: base/stress/statics_shear  # （適合→要判断）曲げモーメント図の勾配がせん断力を大きく上回ります
  Mx_checked: base/stress/moment_checked  # 検定する曲げモーメント（強軸） M_x
  My_checked: base/stress/moment_checked  # 検定する曲げモーメント（弱軸） M_y
  N: base/members/forces  # 軸力 （行ごとの値）
  no_lasting_case: base/stress/statics_sums  # （適合→情報不足）長期を含まない荷重ケースだけがあり、足し合わせる長期の応力がありません
  normal_stress_with_shear: base/stress/combined  # せん断と同時に生じる垂直応力度 σ
  plates_too_slender: base/ranks/local_buckling  # （適合→要判断）板要素の幅厚比が大きく、全断面を有効とした応力度に達する前に局部座屈するおそれがあります
  printed_combination_is_rounded_up: base/book/verdicts  # （不適合→要判断）計算書は 1 以下としています
  printed_forces_are_rounded_up: base/book/verdicts  # （不適合→要判断）計算書は 1 以下としています
  program_rejects_bending: base/book/verdicts  # （適合→要判断）計算書の検定比が 1 を超えています
  program_rejects_brace: base/book/verdicts  # （適合→要判断）計算書の検定比が 1 を超えています
  program_rejects_combination: base/book/verdicts  # （適合→要判断）計算書の検定比が 1 を超えています
  recalculated_with_assumed_snow: base/recalculation/gaps  # （不適合→要判断）積雪荷重を安全側に仮定した再計算では満たしません
  recalculated_with_local_coefficient: base/recalculation/gaps  # （不適合→要判断）塔屋に水平震度 1.0Z を作用させた再計算では満たしません
  recalculated_without_axial_force: base/recalculation/gaps  # （適合→要判断）剛床としたため、ブレースから受ける軸力が再計算に現れません
  recalculated_without_earthquake: base/recalculation/gaps  # （適合→要判断）再計算に地震力を含めていません
  recalculated_without_floor: base/recalculation/gaps  # （適合→要判断）モデルでは、この梁に床がないか、床のない区画に面しています
  recalculated_without_snow: base/recalculation/gaps  # （適合→要判断）再計算に積雪荷重を含めていません
  recalculated_without_wind: base/recalculation/gaps  # （適合→要判断）再計算に風圧力を含めていません
  sag_lost: base/stress/statics_sums  # （適合→要判断）短期の応力に、長期の荷重による梁中央の曲げが見られません
  segment_stations[]: base/stress/load_cases  # 荷重ケース・補剛区間・検定位置
  shear_with_bending: base/stress/combined  # 曲げと同時に生じるせん断応力度 τ
  sigma_axial: base/stress/normal_stress  # 軸方向の応力度 σ_N
  sigma_bending: base/stress/least_stress  # 断面の曲げ応力度 σ_b
  sigma_bx: base/stress/normal_stress  # 圧縮側の曲げ応力度（強軸） σ_bxc
  sigma_by: base/stress/normal_stress  # 圧縮側の曲げ応力度（弱軸） σ_byc
  sigma_net: base/stress/normal_stress  # 有効断面の引張応力度 σ_t
  sigma_tension_side: base/stress/normal_stress  # 引張側の曲げ応力度 σ_bt
  slenderness: base/columns/buckling_length  # 有効細長比 λ
  some_shape_is_open: base/stress/moment_line  # 記載の位置の間の曲げモーメントが定まらない
  station: base/members/forces  # 検定位置 （行ごとの値）
  station_is_guessed: base/stress/moment_checked  # この位置の曲げモーメントは定まらない
  summed_twice: base/stress/statics_sums  # （不適合→要判断）地震力だけのはずの応力が、長期の応力を含むようです
  sure_compression_ratio: base/stress/least_stress  # 圧縮応力度比の下限 σ_c/f_c
  sure_tension: base/stress/least_stress  # 引張応力度の下限 σ_t
  tension_only: base/members/fields  # 引張ブレース （入力）
  tension_total: base/stress/bending_tension  # 引張と曲げの応力度比
  term: base/members/forces  # 長期・短期 （行ごとの値）
  unreported_span: base/stress/statics_shear  # （適合→情報不足）部材の一部の曲げモーメントしかありません
  web_is_counted: base/stress/station_section  # 曲げにウェブを算入する
