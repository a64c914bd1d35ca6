clauses:
  bolt_group.spacing:
    title: ボルトの中心距離
    summary: 高力ボルトやボルトの相互間の中心距離は、径の 2.5 倍以上とする。
    cite: bsl-order 第68条第1項
    applies: {kind: bolt_group}
    provisos:
      - when: not known(bolt_spacing) and known(bolts_in_group) and bolts_in_group == 1
        verdict: not_applicable
        because: ボルトが1本です。
    require: required <= bolt_spacing
    let:
      required: {label: 必要な中心距離, symbol: p_min, unit: mm, value: 2.5 * bolt_size}
    values: {required: required}

  bolt_group.hole:
    title: ボルト孔の径
    summary:
      孔の径は、高力ボルトでは径 + 2 mm、ボルトでは径 + 1 mm 以下とする。太いボルトは、支障がなければ 3 mm、
      1.5 mm まで大きくできる。
    cite: bsl-order 第68条第2項〜第4項
    applies: {kind: bolt_group}
    provisos:
      - when: hole_diameter < bolt_size
        verdict: review
        because: 孔の径がボルトの径より小さくなっています。入力を確かめてください。
        ask: false
      - when: ordinary and known(route) and route == "3"
        verdict: not_applicable
        cite: bsl-order 第36条第2項第一号
        because: 保有水平耐力計算による場合、第68条第4項は適用されません。
    cases:
      - when: not by_proviso
        require: clearance <= usual
      - when: by_proviso
        require: clearance <= enlarged
    let:
      ordinary: {label: 普通ボルト, value: bolt_type == "ordinary"}
      clearance: {label: 孔とボルトの径の差, symbol: c, unit: mm, value: hole_diameter - bolt_size}
      usual:
        label: 径の差の上限（本文）
        symbol: c_1
        unit: mm
        cases:
          - {when: ordinary, value: 1}
          - {when: not ordinary, value: 2}
      enlarged:
        label: 径の差の上限（ただし書）
        symbol: c_2
        unit: mm
        cases:
          - {when: ordinary, value: 1.5}
          - {when: not ordinary, value: 3}
      thick:
        label: ただし書を使えるボルトの径
        symbol: d_min
        unit: mm
        cases:
          - {when: ordinary, value: 20}
          - {when: not ordinary, value: 27}
      by_proviso: {label: ただし書による, value: clearance > usual and bolt_size >= thick}
    doubts:
      - unless: not by_proviso or larger_hole_justified
        because:
          ただし書の範囲の孔です。構造耐力上支障がないことを確かめ、larger_hole_justified を指定してください。
        ask: ボルト孔の径が、令第68条のただし書による大きさです。構造耐力上支障がないとする根拠をお示しください。
      - when: not ordinary and known(hole_approval)
        opens: fail
        cite: bsl-order 第68条第3項
        because: 大臣認定を受けた接合には孔径の規定は適用されません。認定の範囲内かを確かめてください。
        ask:
          ボルト孔の径が規定の値を超えています。大臣認定を受けた接合であれば、認定の範囲内であることをお示しください。
      - when: ordinary and not known(route)
        opens: fail
        needs: route
        because: 上限を超えていますが、ルート3ならこの規定は適用されません。
    values: {clearance: clearance}

  bolt_group.stress:
    title: 高力ボルトの許容応力度
    summary:
      摩擦接合のせん断応力度を、基準張力から定まり引張力で低減される許容値以下とし、
      引張応力度も許容値以下とする。
    cite:
      - bsl-order 第92条の2第1項・第2項
      - notice-2466 第1、第2
    applies: {kind: bolt_group}
    provisos:
      - when: bolt_type == "ordinary"
        verdict: not_applicable
        because: 普通ボルトは、令第90条の許容応力度で検定します。
    rows: bolt_cases
    require:
      - {that: tau <= fst, label: せん断}
      - {that: sigma <= ftb, label: 引張}
    let:
      shank: {label: 軸断面積, symbol: A_b, unit: mm², value: pi * bolt_size ** 2 / 4}
      pretension:
        label: 基準張力
        symbol: T_0
        unit: N/mm²
        value: bolt_stresses[bolt_type].pretension
      by_term:
        label: 長期に対する倍率
        symbol: k
        cases:
          - {when: term == "long", value: 1}
          - {when: term == "short", value: 1.5}
      tau: {label: せん断応力度, symbol: τ, unit: N/mm², value: abs(group_shear) / (bolts_in_group * shank)}
      sigma: {label: 引張応力度, symbol: σ_t, unit: N/mm², value: group_tension / (bolts_in_group * shank)}
      fso:
        label: 許容せん断応力度
        symbol: f_so
        unit: N/mm²
        cite: bsl-order 第92条の2第1項
        value: by_term * 0.3 * friction_planes * pretension
      fst:
        label: 引張力を同時に受けるときの許容せん断応力度
        symbol: f_st
        unit: N/mm²
        cite: bsl-order 第92条の2第2項
        value: fso * (1 - sigma / pretension)
      ftb:
        label: 許容引張応力度
        symbol: f_t
        unit: N/mm²
        value: by_term * bolt_stresses[bolt_type].long_tension
    notes:
      - interpretation:
          告示の一種・二種・三種を F8T・F10T・F11T と読む。S10T は大臣認定品で、
          F10T と同じ値とした（認定書では未確認）。
      - condition:
          力はボルトに均等に分かれるものとする。偏心、めっきなどによるすべり係数の低下、板の耐力は含めない。
    values: {case: case, tau: tau, fst: fst, sigma: sigma, ft: ftb}

tables:
  bolt_stresses:
    label: 高力ボルトの基準張力と長期許容引張応力度
    cite: notice-2466 第1第一号、第2第一号
    absent: この高力ボルトの数値は大臣が個別に指定します。認定書で確かめてください。
    columns:
      pretension: {unit: N/mm², symbol: T_0, label: 基準張力}
      long_tension: {unit: N/mm², symbol: f_tL, label: 長期許容引張応力度}
    rows:
      F8T: [400, 250]
      F10T: [500, 310]
      S10T: [500, 310]
      F11T: [535, 330]
    row_cites: {S10T: {source: product-data, at: S10T, confirmed: unverified}}

rows:
  bolt_cases: {label: 荷重ケース, table: bolt_forces}

uses:  # ほかのファイルにある名前と、その場所
  bolt_forces: connections/bolt_fields  # ボルト群の応力 （入力）
  bolt_size: connections/bolt_fields  # ボルトの呼び径 d （入力）
  bolt_spacing: connections/bolt_fields  # ボルトの最小の中心距離 p （入力）
  bolt_type: connections/bolt_fields  # ボルトの種類 （入力）
  bolts_in_group: connections/bolt_fields  # ボルトの本数 n （入力）
  case: connections/bolt_fields  # 荷重ケース （行ごとの値）
  friction_planes: connections/bolt_fields  # 摩擦面の数 m （入力）
  group_shear: connections/bolt_fields  # ボルト群のせん断力 （行ごとの値）
  group_tension: connections/bolt_fields  # ボルト群の引張力 （行ごとの値）
  hole_approval: connections/bolt_fields  # 高力ボルト接合の大臣認定番号 （入力）
  hole_diameter: split_tee/fields  # ボルト孔の径 d_h （入力）
  larger_hole_justified: connections/bolt_fields  # ただし書の孔径で構造耐力上支障がない （入力）
  route: project  # 耐震計算ルート （入力）
  term: connections/bolt_fields  # 長期・短期 （行ごとの値）
