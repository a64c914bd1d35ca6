fields:
  recalculation_state:
    of: [project]
    type: choice
    from_model: true
    label: 再計算の状態
    choices:
      made: 実施
      partial: モデル化していない部分がある
      lacking: 入力が足りない
      unstable: 架構が不安定
  reaction_imbalance:
    of: [project]
    from_model: true
    symbol: ΔR/P
    label: 荷重と反力の差の、荷重に対する比（最大のケース）
  loads_left_out:
    of: [project]
    type: choices
    from_model: true
    label: 再計算に含めていない荷重
    choices: {earthquake: 地震力, wind: 風圧力, snow: 積雪荷重}
  compared_figures: {of: [project], type: integer, from_model: true, label: 再計算と比べた設計者の値の数}
  compared_forces: {of: [project], type: integer, from_model: true, label: そのうち部材の応力の数}
  understated_figures: {of: [project], type: integer, from_model: true, label: そのうち危険側に異なる値の数}

clauses:
  building.recalculation:
    title: 再計算の成立
    summary:
      荷重と外力によって各部に生ずる力を計算する。再計算した架構が安定で、
      どの荷重ケースでも反力が荷重と釣り合うことを確かめる。
    cite: bsl-order 第82条第一号
    applies: {kind: building}
    provisos:
      - when: not known(recalculation_state)
        verdict: not_applicable
        because: モデルと床荷重がそろっていないため、再計算していません。
      - when: recalculation_state == "lacking"
        verdict: review
        because: 入力が足りず、再計算できませんでした。足りないものは警告に示しています。
        ask: false
      - when: recalculation_state == "unstable"
        verdict: review
        because: モデルの架構が不安定で、再計算できませんでした。その位置は警告に示しています。
        ask: false
    require: reaction_imbalance <= reaction_tolerance
    doubts:
      - opens: fail
        when: true
        because: 再計算の反力が荷重と釣り合いません。ほとんど不安定な部分がないか、モデルを確かめてください。
        ask: false
      # Where a load could not be formed, these conditions are unknown, and so name the facts that it lacks.
      - when:
          known(loads_left_out)
          and ("earthquake" in loads_left_out and zone_factor * Rt * standard_shear(x) * standard_shear(y) > 0
            or "wind" in loads_left_out and not known(why_no_wind) and velocity_pressure > 0
            or "snow" in loads_left_out and not known(why_no_snow) and snow_weight * snow_depth >= 0)
        because: 再計算に含めていない荷重があります。足りないものは警告に示しています。
        ask: false
      - when: recalculation_state == "partial"
        because: 再計算でモデル化していない部分があります。
        ask: false
    values: {imbalance: reaction_imbalance}

  building.recalculation_audit:
    title: 設計者の応力・重量・変形と再計算との照合
    summary:
      設計者の応力、地震用重量、層せん断力、層間変位、たわみ、保有水平耐力を、
      モデルと荷重から再計算した値と比べる。危険側に異なる値には説明を求める。
    cite: bsl-order 第82条第一号、第二号
    applies: {kind: building}
    provisos:
      - when: not known(compared_figures) or compared_figures == 0
        verdict: not_applicable
        because: 再計算と比べられる設計者の値がありません。
    require: understated_figures == 0
    doubts:
      - opens: fail
        when: true
        because: 再計算の値と危険側に異なる、設計者の値があります。
        ask: false
      - when: recalculation_state == "partial"
        because: 再計算でモデル化していない部分があります。
        ask: false
    values: {compared: compared_figures, forces: compared_forces, understated: understated_figures}
    roles: audit

uses:  # ほかのファイルにある名前と、その場所
  reaction_tolerance: recalculation/model  # 荷重と反力の差の、荷重に対する比の上限
  Rt: loads/period  # 振動特性係数 R_t
  snow_depth: loads/snow  # 垂直積雪量 d （入力）
  snow_weight: loads/snow  # 採用する積雪の単位荷重 ρ
  standard_shear_x: loads/seismic_shear  # 標準せん断力係数（X方向） C_o
  standard_shear_y: loads/seismic_shear  # 標準せん断力係数（Y方向） C_o
  velocity_pressure: loads/wind_pressure  # 速度圧 q
  why_no_snow: stress/completeness  # 積雪時の検定を省く理由 （入力）
  why_no_wind: stress/completeness  # 暴風時の検定を省く理由 （入力）
  zone_factor: loads/zone  # 地震地域係数 Z （入力）
