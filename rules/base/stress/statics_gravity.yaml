# つり合い：長期の荷重は下向きに働く。
doubts:
  against_gravity:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending]
    when: any_over(given_cases, bends_against_gravity)
    because: 長期の曲げモーメントが重力と逆向きです（片持ち梁の下端引張など）。符号を確かめてください。
    ask: false

  hanging_column:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending]
    when: any_over(given_cases, column_hangs)
    because:
      柱の長期の軸力が引張です。引張を正とする値でないか確かめてください。
      吊り材であれば hanger を指定してください。
    ask: false

quantities:
  bends_against_gravity:
    label: 長期の曲げモーメントが重力と逆向き
    cite: statics 重力の向き
    first:
      - when: not (is_a_span and is_testable and is_gravity and known(Mx) and known(length))
        value: false
      - when: cantilever
        value: moment_most(Mx, length, 0, length) > Mx_largest / 2
      - value: -span_sag_x > hidden_moment_share * Mx_largest + rounding_force * sag_per_shear

  column_hangs:
    label: 柱が長期に引張を受ける
    cite: statics 重力の向き
    value:
      kind in ["column", "post"] and is_testable and not (known(hanger) and hanger) and is_gravity and known(N)
      and -N > rounding_force and not (load_alone and known(load) and load != "dead")

  # Snow alone on one span lifts the next, so only its sum is tested.
  is_gravity:
    label: 鉛直荷重だけの荷重ケース
    value: term == "long" or is_snow and not load_alone

uses:  # ほかのファイルにある名前と、その場所
  cantilever: members/fields  # 片持ち （入力）
  given_cases[]: stress/statics  # 入力された荷重ケース
  hanger: members/forces  # 吊り材（長期に引張を受ける） （入力）
  hidden_moment_share: stress/statics_shear  # 無視する中央の曲げモーメントの割合
  is_a_span: stress/statics  # 梁
  is_snow: stress/completeness_cases  # 積雪時の荷重ケース
  is_testable: stress/statics  # 部材の全長の応力が入力されている
  length: members/fields  # 部材長 L （入力）
  load: members/forces  # 荷重の種類 （行ごとの値）
  load_alone: tekihan  # 組合せ前の荷重 （行ごとの値）
  Mx: members/forces  # 曲げモーメント（強軸） （行ごとの値）
  Mx_largest: stress/unbraced_length  # 部材の最大曲げモーメント（強軸） M_x,max
  N: members/forces  # 軸力 （行ごとの値）
  rounding_force: stress/moment_line  # 応力の丸めの単位
  sag_per_shear: stress/moment_line  # 等分布荷重による中央の曲げモーメントと端部のせん断力の比
  span_sag_x: stress/moment_line  # 材端を結ぶ直線から測った中央の曲げモーメント（強軸） M_0x
  term: members/forces  # 長期・短期 （行ごとの値）
