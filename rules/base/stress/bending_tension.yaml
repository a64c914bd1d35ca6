clauses:
  stress.tension_bending:
    title: 引張と曲げの許容応力度
    summary:
      軸力が引張となる荷重ケースの各検定位置で、引張側の応力度と、横座屈を考慮した圧縮側の応力度を検定する。
    cite:
      - bsl-order 第82条第三号・第90条
      - notice-1024 第1第三号ハ
      - beam-columns 7.2 式(7.4)・(7.6)
    applies: {kind: [column, post, girder, beam, brace]}
    checks:
      - rows: segment_stations
        cases:
          - when: is_stretched and not station_is_guessed
            require:
              - that: (sigma_tension_side + sigma_net) / ft <= 1
                label: 引張側
              - that: flexure_ratio - sigma_axial / min(fb, fby) <= 1
                label: 圧縮側
          - verdict: not_applicable
            because: 軸力が引張となる荷重ケースはありません。
      - rows: case_stations
        cases:
          - when: is_stretched
            require: {that: (sigma_bending + sure_tension) / ft <= 1, label: 横座屈しないとした場合}
          - verdict: not_applicable
            because: 軸力が引張となる荷重ケースはありません。
      - rows: load_segments
        cases:
          - when: is_stretched and some_shape_is_open and tension_total > 1
            require: {that: tension_total <= 1, label: 記載の位置の間}
          - verdict: not_applicable
            because: 軸力が引張となる荷重ケースはありません。
    values:
      {case: case, term: term, station: station, at: at, N: N, Mx: Mx_checked, My: My_checked, lb: lb, C: C,
       fb: fb, ft: ft, sigma_axial: sigma_net, sigma_bx: sigma_bx, sigma_by: sigma_by}
    roles: stress
    notes:
      - interpretation:
          材端・中央・補剛点・最大曲げの位置と、入力された位置ごとに、同じ断面に生じる応力を足し合わせる。
          梁の横補剛は、圧縮側のフランジを拘束すると分かる位置でだけ有効とする。
      - condition:
          せん断力が放物線と合う3点の曲げモーメントは、等分布荷重によるものとする。
          合わなければ、部材の途中の荷重は同じ向きとする。
      - condition:
          山形鋼・溝形鋼を偏心して接合する場合は、突出脚の無効部分を除いた有効断面積を net_area に与えること。

quantities:
  tension_total:
    label: 引張と曲げの応力度比
    value: max((sigma_tension_side + sigma_net) / ft, flexure_ratio - sigma_axial / min(fb, fby))

  is_stretched:
    label: 軸力が引張
    value: N < 0

uses:  # ほかのファイルにある名前と、その場所
  against_gravity: stress/statics_gravity  # （適合→要判断）長期の曲げモーメントが重力と逆向きです（片持ち梁の下端引張など）
  at: members/forces  # 始端からの距離 （行ごとの値）
  axial_lost: stress/statics_sums  # （適合→要判断）地震時の正負の軸力の平均が、長期の軸力になりません
  C: stress/moment_gradient  # 曲げモーメント分布による修正係数
  case: members/forces  # 荷重ケース （行ごとの値）
  case_stations[]: stress/load_cases  # 荷重ケースと検定位置
  fb: stress/allowable_bending  # 許容曲げ応力度（強軸） f_bx
  fby: stress/allowable_bending  # 許容曲げ応力度（弱軸） f_by
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  flexure_ratio: stress/normal_stress  # 曲げ応力度比の和 Σσ_b/f_b
  free_tip: stress/cantilever_tip  # （適合→要判断）片持ち梁の先端が横に拘束されていなければ横座屈長さは部材長より長くなり、2倍とすると満たしません
  ft: stress/allowable  # 許容引張応力度 f_t
  hanging_column: stress/statics_gravity  # （適合→要判断）柱の長期の軸力が引張です
  hidden_load_x: stress/statics_shear  # （適合→情報不足）せん断力（強軸）が曲げモーメント図の勾配を大きく上回り、図に表れない荷重があります
  hidden_load_y: stress/statics_shear  # （適合→情報不足）せん断力（弱軸）が曲げモーメント図の勾配を大きく上回り、図に表れない荷重があります
  lb: stress/unbraced_length  # 圧縮フランジの支点間距離 ℓ_b
  load_segments[]: stress/load_cases  # 荷重ケースと補剛区間
  loads_apart: stress/statics_sums  # （適合→情報不足）固定荷重や積載荷重の行が複数あり、どれを足し合わせるか分かりません
  moments_steeper_than_shear: stress/statics_shear  # （適合→要判断）曲げモーメント図の勾配がせん断力を大きく上回ります
  Mx_checked: stress/moment_checked  # 検定する曲げモーメント（強軸） M_x
  My_checked: stress/moment_checked  # 検定する曲げモーメント（弱軸） M_y
  N: members/forces  # 軸力 （行ごとの値）
  no_lasting_case: stress/statics_sums  # （適合→情報不足）長期を含まない荷重ケースだけがあり、足し合わせる長期の応力がありません
  plates_too_slender: ranks/local_buckling  # （適合→要判断）板要素の幅厚比が大きく、全断面を有効とした応力度に達する前に局部座屈するおそれがあります
  printed_forces_are_rounded_up: book/verdicts  # （不適合→要判断）計算書は 1 以下としています
  program_rejects_bending: book/verdicts  # （適合→要判断）計算書の検定比が 1 を超えています
  program_rejects_brace: book/verdicts  # （適合→要判断）計算書の検定比が 1 を超えています
  recalculated_with_assumed_snow: recalculation/gaps  # （不適合→要判断）積雪荷重を安全側に仮定した再計算では満たしません
  recalculated_with_local_coefficient: recalculation/gaps  # （不適合→要判断）塔屋に水平震度 1.0Z を作用させた再計算では満たしません
  recalculated_without_earthquake: recalculation/gaps  # （適合→要判断）再計算に地震力を含めていません
  recalculated_without_floor: recalculation/gaps  # （適合→要判断）モデルでは、この梁に床がないか、床のない区画に面しています
  recalculated_without_snow: recalculation/gaps  # （適合→要判断）再計算に積雪荷重を含めていません
  recalculated_without_wind: recalculation/gaps  # （適合→要判断）再計算に風圧力を含めていません
  sag_lost: stress/statics_sums  # （適合→要判断）短期の応力に、長期の荷重による梁中央の曲げが見られません
  segment_stations[]: stress/load_cases  # 荷重ケース・補剛区間・検定位置
  sigma_axial: stress/normal_stress  # 軸方向の応力度 σ_N
  sigma_bending: stress/least_stress  # 断面の曲げ応力度 σ_b
  sigma_bx: stress/normal_stress  # 圧縮側の曲げ応力度（強軸） σ_bxc
  sigma_by: stress/normal_stress  # 圧縮側の曲げ応力度（弱軸） σ_byc
  sigma_net: stress/normal_stress  # 有効断面の引張応力度 σ_t
  sigma_tension_side: stress/normal_stress  # 引張側の曲げ応力度 σ_bt
  some_shape_is_open: stress/moment_line  # 記載の位置の間の曲げモーメントが定まらない
  station: members/forces  # 検定位置 （行ごとの値）
  station_is_guessed: stress/moment_checked  # この位置の曲げモーメントは定まらない
  summed_twice: stress/statics_sums  # （不適合→要判断）地震力だけのはずの応力が、長期の応力を含むようです
  sure_tension: stress/least_stress  # 引張応力度の下限 σ_t
  term: members/forces  # 長期・短期 （行ごとの値）
  unreported_span: stress/statics_shear  # （適合→情報不足）部材の一部の曲げモーメントしかありません
