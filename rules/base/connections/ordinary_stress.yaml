clauses:
  bolt_group.ordinary_stress:
    title: 普通ボルトの許容応力度
    summary:
      普通ボルトの引張応力度を F/1.5 以下、せん断応力度を F/2 以下とする（短期は 1.5 倍）。
      黒皮ボルトにせん断の許容応力度はない。
    cite:
      - bsl-order 第90条 表一
      - notice-1451 第1
    applies: {kind: bolt_group, bolt_type: ordinary}
    rows: bolt_cases
    cases:
      - when: black_bolts and group_shear != 0
        verdict: fail
        because: 黒皮ボルトには、せん断の許容応力度が定められていません。
      - require:
          - {that: tau <= fsb, label: せん断}
          - {that: sigma <= ftb, label: 引張}
          - that: sigma + 1.6 * tau <= 1.4 * ftb
            label: 引張とせん断
            cite: {source: commentary, confirmed: secondary}
    let:
      area:
        label: ボルトの断面積の合計
        symbol: ΣA
        unit: mm²
        first:
          - when: known(bolt_area)
            value: bolts_in_group * bolt_area
          - value: bolts_in_group * 0.7 * pi * bolt_size ** 2 / 4
            assume: ねじ部の有効断面積の指定がないボルトは、軸断面積の 0.7 倍とした。
            if_not_met: missing
            needs: bolt_area
      tau: {label: せん断応力度, symbol: τ, unit: N/mm², value: abs(group_shear) / (friction_planes * area)}
      sigma: {label: 引張応力度, symbol: σ_t, unit: N/mm², value: group_tension / area}
      ftb:
        label: 許容引張応力度
        symbol: f_t
        unit: N/mm²
        value: bolt_term_factor * ordinary_bolt_strength / 1.5
      fsb:
        label: 許容せん断応力度
        symbol: f_s
        unit: N/mm²
        value:
          bolt_term_factor
          * max(min(ordinary_bolt_strength / 2, 120 N/mm²), ordinary_bolt_strength / (1.5 * sqrt(3)))
    notes:
      - interpretation:
          引張とせん断の組合せは政令にない。鋼構造設計規準（2005年）の式として第三者が示すものによる。
    values: {case: case, tau: tau, fs: fsb, sigma: sigma, ft: ftb}

  bolt_group.bearing:
    title: ボルトとピンの支圧
    summary: ボルトまたはピンが板に及ぼす支圧応力度を、許容応力度以下とする。
    cite: {source: notice-1024, at: 第1第三号イ, confirmed: unverified}
    applies: {kind: bolt_group, bolt_type: ordinary}
    rows: bolt_cases
    require: bearing <= allowed
    let:
      bearing:
        label: 支圧応力度
        symbol: σ_p
        unit: N/mm²
        value: abs(group_shear) / (bolts_in_group * bolt_size * bearing_thickness)
      allowed:
        label: 許容支圧応力度
        symbol: f_p
        unit: N/mm²
        cases:
          - {when: is_pin, value: bolt_term_factor * bearing_strength / 1.1}
          - value: bolt_term_factor * 1.25 * bearing_strength
    doubts:
      - when: "true"
        because: 満たしますが、支圧の許容応力度の値は告示の本文で確認していません。
        ask: false
      - when: "true"
        opens: fail
        because: 支圧応力度が許容値を超えます。ただし、許容値は告示の本文で確認していません。
        ask: ボルトの支圧応力度が、当方で用いた許容値を超えています。根拠をお示しいただくか、図書を補正してください。
    values: {case: case, bearing: bearing, allowed: allowed}

sources:
  notice-1451:
    title: 平成12年建設省告示第1451号（炭素鋼のボルトのせん断の許容応力度）
    short: 告示1451号
    issuer: 建設省
    date: 2000年
    authority: notice
    confirmed: primary
    note: その後の改正は確認していない。

fields:
  ordinary_bolt_strength:
    of: [bolt_group]
    unit: N/mm²
    symbol: F
    range: [100, 1000]
    label: 普通ボルトの基準強度
  black_bolts: {of: [bolt_group], type: flag, label: 黒皮ボルト（仕上げボルトでない）}
  bolt_area: {of: [bolt_group], unit: mm², symbol: A_e, range: [5, 10000], label: ボルト1本の有効断面積}
  bearing_thickness:
    of: [bolt_group]
    unit: mm
    symbol: t
    range: [1, 300]
    label: 支圧を受ける板の厚さ（同じ向きの合計の小さい方）
  bearing_strength:
    of: [bolt_group]
    unit: N/mm²
    symbol: F
    range: [100, 1000]
    label: 支圧を受ける板の基準強度
  is_pin:
    of: [bolt_group]
    type: flag
    label: ピン接合のピン
    default: false
    assumption: ピンと明記のないものは、ボルト接合とした。

quantities:
  bolt_term_factor:
    label: 長期に対する倍率
    symbol: k
    cases:
      - {when: term == "long", value: 1}
      - {when: term == "short", value: short_term_factor}

uses:  # ほかのファイルにある名前と、その場所
  bolt_cases[]: connections/bolts  # 荷重ケース
  bolt_size: connections/bolt_fields  # ボルトの呼び径 d （入力）
  bolt_type: connections/bolt_fields  # ボルトの種類 （入力）
  bolts_in_group: connections/bolt_fields  # ボルトの本数 n （入力）
  case: connections/bolt_fields  # 荷重ケース （行ごとの値）
  friction_planes: connections/bolt_fields  # 摩擦面の数 m （入力）
  group_shear: connections/bolt_fields  # ボルト群のせん断力 （行ごとの値）
  group_tension: connections/bolt_fields  # ボルト群の引張力 （行ごとの値）
  short_term_factor: stress/allowable  # 短期の割増し
  term: connections/bolt_fields  # 長期・短期 （行ごとの値）
