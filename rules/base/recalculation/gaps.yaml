# 再計算がある部材の荷重を欠くとき、または過大にし得るとき、その部材の判定を要判断とする。
fields:
  recalculation_gaps:
    of: [members]
    type: choices
    from_model: true
    label: 再計算による応力の留意点
    choices:
      earthquake: 地震力がない
      wind: 風圧力がない
      snow: 積雪荷重がない
      floor: 床のない範囲に面する
      axial: 剛床が軸力を負担する
      penthouse: 局部震度を受ける
      assumed_snow: 安全側に仮定した積雪で決まる
  deflection_lacks_floor: {of: [girder, beam], type: flag, from_model: true, label: 再計算によるたわみが、床のない範囲に面する梁のもの}

quantities:
  bays_are_open: {label: 床のない区画は吹抜けである, value: known(open_bays_confirmed) and open_bays_confirmed}

doubts:
  recalculated_without_earthquake:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.combined, stress.shear]
    when: known(recalculation_gaps) and "earthquake" in recalculation_gaps and not known(why_no_earthquake)
    because:
      再計算に地震力を含めていません。地域係数、地盤種別、標準せん断力係数、高さを与えてください。
    ask: false

  recalculated_without_wind:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.combined, stress.shear]
    when: known(recalculation_gaps) and "wind" in recalculation_gaps and not known(why_no_wind)
    because:
      再計算に風圧力を含めていません。基準風速と地表面粗度区分か、省く理由を与えてください。
    ask: false

  recalculated_without_snow:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.combined, stress.shear]
    when: known(recalculation_gaps) and "snow" in recalculation_gaps and not known(why_no_snow)
    because:
      再計算に積雪荷重を含めていません。垂直積雪量か、省く理由を与えてください。
    ask: false

  recalculated_without_floor:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.combined, stress.shear]
    when: known(recalculation_gaps) and "floor" in recalculation_gaps and not bays_are_open
    because:
      モデルでは、この梁に床がないか、床のない区画に面しています。
      吹抜けであれば「床のない区画は吹抜けである」とし、階段や屋根が載るなら荷重を加えてください。
    ask: false

  recalculated_without_axial_force:
    about: forces
    clauses: [stress.compression_bending]
    when: known(recalculation_gaps) and "axial" in recalculation_gaps
    because:
      剛床としたため、ブレースから受ける軸力が再計算に現れません。軸力を含めた検定を、計算書で確かめてください。
    ask: false

  recalculated_with_assumed_snow:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.combined, stress.shear]
    opens: fail
    when: known(recalculation_gaps) and "assumed_snow" in recalculation_gaps
    because:
      積雪荷重を安全側に仮定した再計算では満たしません。屋根の長さ、構造、雪止めの有無を与えると判定できます。
    ask: false

  recalculated_with_local_coefficient:
    about: forces
    clauses: [stress.compression_bending, stress.tension_bending, stress.combined, stress.shear]
    opens: fail
    when: known(recalculation_gaps) and "penthouse" in recalculation_gaps
    because:
      塔屋に水平震度 1.0Z を作用させた再計算では満たしません。この規定は告示の本文で確認していません。
    ask:
      塔屋に水平震度 1.0Z を作用させた当方の再計算では、許容応力度を超えます。塔屋の設計に用いた地震力と、
      下記の部材の検定をお示しください。

  deflected_without_floor:
    about: deflection
    clauses: beam.deflection
    when: known(deflection_lacks_floor) and not bays_are_open
    because:
      モデルでは、この梁に床がないか、床のない区画に面しています。
      吹抜けであれば「床のない区画は吹抜けである」とし、階段や屋根が載るなら荷重を加えてください。
    ask: false

uses:  # ほかのファイルにある名前と、その場所
  open_bays_confirmed: recalculation/model  # 床のない区画は吹抜けである （入力）
  why_no_earthquake: stress/completeness  # 地震時の検定を省く理由 （入力）
  why_no_snow: stress/completeness  # 積雪時の検定を省く理由 （入力）
  why_no_wind: stress/completeness  # 暴風時の検定を省く理由 （入力）
