# つり合い：地震時の応力は、長期の応力と水平力による応力の和である。
doubts:
  sag_lost:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.shear, stress.combined]
    when: any_over(given_cases, sag_is_lost)
    because:
      短期の応力に、長期の荷重による梁中央の曲げが見られません。長期の応力を足し合わせた値か確かめてください。
    ask: false

  axial_lost:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.shear, stress.combined]
    when: any_over(given_cases, axial_is_lost)
    because: 地震時の正負の軸力の平均が、長期の軸力になりません。長期の応力を足し合わせた値か確かめてください。
    ask: false

  summed_twice:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.shear, stress.combined]
    opens: fail
    when: any_over(given_cases, load_alone and (sag_is_doubled or axial_is_doubled))
    because:
      地震力だけのはずの応力が、長期の応力を含むようです。組合せ後の値なら、L+EX のような名前にしてください。
    ask: false

  loads_apart:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.shear, stress.combined]
    when: any_over(given_cases, unsummed)
    needs: forces
    because:
      固定荷重や積載荷重の行が複数あり、どれを足し合わせるか分かりません。長期の応力の合計を与えてください。

  no_lasting_case:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.shear, stress.combined]
    when: kind != "brace" and any_over(given_cases, lacks_lasting)
    needs: forces
    because:
      長期を含まない荷重ケースだけがあり、足し合わせる長期の応力がありません。長期の荷重ケースを加えてください。

quantities:
  sag_is_lost:
    label: 短期の応力に長期の曲げが含まれていない
    cite: statics 重ね合せ
    first:
      - when: not sag_matters or term == "long" or load_alone
        value: false
      - when: known(load) and load != "wind"
        value: span_sag_x < lasting_sag / 2
      # Wind may lift the span, but hardly by just its weight.
      - value: abs(span_sag_x) < hidden_moment_share * lasting_sag

  sag_is_doubled:
    label: 地震力が梁の途中に荷重を加えている
    cite: statics 重ね合せ
    first:
      - when: not (sag_matters and (is_quake or load_alone and not known(load)))
        value: false
      - when: load_alone
        value: abs(span_sag_x) > lasting_sag / 2
      - value: span_sag_x > 3 / 2 * lasting_sag

  sag_matters:
    label: 長期の荷重が梁の途中にある
    value:
      is_a_span and is_testable and known(Mx) and known(length) and lasting_sag > rounding_force * sag_per_shear

  lasting_sag:
    label: 長期の荷重による中央の曲げモーメント（材端を結ぶ直線から）
    symbol: M_0L
    unit: kN·m
    value: max_over(load_cases, sag_if_lasting)

  sag_if_lasting:
    label: 長期の荷重ケースの中央の曲げモーメント（材端を結ぶ直線から）
    unit: kN·m
    first:
      - when: term == "long" and known(Mx)
        value: span_sag_x
      - value: 0

  axial_is_lost:
    label: 地震時の応力に長期の軸力が含まれていない
    cite: statics 重ね合せ
    value: is_quake and not load_alone and quakes_are_paired and mean_quake_axial < lasting_axial / 2

  axial_is_doubled:
    label: 地震力だけの応力に長期の軸力が含まれている
    cite: statics 重ね合せ
    value:
      is_quake and load_alone and quakes_are_paired
      and abs(mean_quake_axial - lasting_axial) < hidden_moment_share * lasting_axial

  quakes_are_paired:
    label: 長期に圧縮を受ける柱に、地震時の正負の荷重ケースがある
    value:
      kind == "column"
      and not any_over(given_cases, not is_testable or not known(N) or is_quake and load_sense == 0)
      and lasting_axial > rounding_force * count_over(given_cases)
      and all(sum_over(given_cases, quake_sense(direction)) == 0 for each direction)

  quake_sense(direction):
    label: 地震力の向き（{direction}）
    value: load_sense * quake_count(direction)

  mean_quake_axial:
    label: 地震時の軸力の平均
    symbol: N_Em
    unit: kN
    value: sum_over(given_cases, N * quake_count_any) / sum_over(given_cases, quake_count_any)

  lasting_axial:
    label: 長期の軸力
    symbol: N_L
    unit: kN
    value: max_over(load_cases, axial_if_lasting)

  axial_if_lasting:
    label: 常時の荷重ケースの軸力
    unit: kN
    first:
      - when: term == "long" and not is_snow
        value: N
      - value: 0

uses:  # ほかのファイルにある名前と、その場所
  given_cases[]: stress/statics  # 入力された荷重ケース
  hidden_moment_share: stress/statics_shear  # 無視する中央の曲げモーメントの割合
  is_a_span: stress/statics  # 梁
  is_quake: stress/completeness_cases  # 地震時の荷重ケース
  is_snow: stress/completeness_cases  # 積雪時の荷重ケース
  is_testable: stress/statics  # 部材の全長の応力が入力されている
  lacks_lasting: members/forces  # 足し合わせる長期の応力がない （行ごとの値）
  length: members/fields  # 部材長 L （入力）
  load: members/forces  # 荷重の種類 （行ごとの値）
  load_alone: tekihan  # 組合せ前の荷重 （行ごとの値）
  load_cases[]: stress/load_cases  # 荷重ケース
  load_sense: tekihan  # 加力の向き（正 1、負 −1、不明 0） （行ごとの値）
  Mx: members/forces  # 曲げモーメント（強軸） （行ごとの値）
  N: members/forces  # 軸力 （行ごとの値）
  quake_count_any: stress/completeness_cases  # 地震時の荷重ケースの数
  quake_count_x: stress/completeness_cases  # 地震時の荷重ケースの数（X方向）
  quake_count_y: stress/completeness_cases  # 地震時の荷重ケースの数（Y方向）
  rounding_force: stress/moment_line  # 応力の丸めの単位
  sag_per_shear: stress/moment_line  # 等分布荷重による中央の曲げモーメントと端部のせん断力の比
  span_sag_x: stress/moment_line  # 材端を結ぶ直線から測った中央の曲げモーメント（強軸） M_0x
  term: members/forces  # 長期・短期 （行ごとの値）
  unsummed: members/forces  # 足し合わせられない荷重 （行ごとの値）
