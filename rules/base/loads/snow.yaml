clauses:
  building.snow_load:
    title: 積雪荷重
    summary:
      積雪荷重は、単位荷重（積雪 1 cm あたり 20 N/m² 以上）に垂直積雪量と屋根形状係数を乗じて求める。
      緩勾配で長く軽い屋根では、降雨の分を割り増す。
    cite:
      - bsl-order 第86条第1項〜第4項
      - notice-1455 第1
      - {source: notice-594, at: 第2第三号ホ, confirmed: secondary}
    applies: {kind: building}
    provisos:
      - when: snow_depth_doubtful
        verdict: review
        because:
          垂直積雪量が小さすぎます。単位のない数値は mm です。「30 cm」のように単位を付けてください。
        ask: false
      - when: known(heavy_snow_area) and not heavy_snow_area and known(snow_depth) and snow_depth >= 1 m
        verdict: review
        because:
          垂直積雪量が 1 m 以上ですが、多雪区域ではないとされています。特定行政庁の指定を確かめてください。
        ask: false
      - when: not known(design_snow_load)
        verdict: not_applicable
        because: 照合する計算書の積雪荷重の入力がありません。
    require: design_snow_load >= printed_share * roof_snow_load
    doubts:
      - when: rain_beyond_table
        cite: notice-594 第2第三号ホ
        because:
          降雨による割増しは、勾配 2 度以下と長さ 50 m 以上で一定として満たします。
          この扱いは告示の本文で確認していないため、告示で確かめてください。
        ask: false
      - opens: fail
        when: design_snow_load >= printed_share * roof_snow_load * (1 m) / snow_depth
        cite: bsl-order 第86条第6項
        because:
          雪下ろしの慣習により垂直積雪量を 1 m まで減らしているのであれば、
          その妥当性と表示を確かめてください。
        ask:
          積雪荷重が、垂直積雪量から求めた値を下回っています。雪下ろしによる低減であれば、
          その根拠と表示の方法をお示しください。
    notes:
      - condition: 垂直積雪量と多雪区域の単位荷重は、特定行政庁の規則の値を与えること。
    values:
      {depth: snow_depth, shape_factor: roof_shape_factor, rain_factor: rain_factor,
       snow_load: roof_snow_load, stated: design_snow_load}

quantities:
  snow_depth_doubtful:
    label: 垂直積雪量を cm の数値で書いた疑いがある
    value:
      known(snow_depth) and snow_depth > 0
      and (snow_depth < 10 cm or known(heavy_snow_area) and heavy_snow_area and snow_depth < 40 cm)

  in_heavy_snow:
    label: 多雪区域にある
    cite:
      - bsl-order 第86条第2項
      - notice-1455 第1
    first:
      - when: known(heavy_snow_area)
        value: heavy_snow_area
      - when: known(snow_depth) and snow_depth >= 1 m
        value: true
      - value: false
        assume: 多雪区域と明記がなく、垂直積雪量が 1 m 以上でもない敷地は、一般の区域とした。

  seismic_snow_share:
    label: 地震用重量に含める積雪荷重の割合
    symbol: c_S
    cite: bsl-order 第88条第1項、第82条第二号
    cases:
      - when: in_heavy_snow
        value: 0.35
        assume:
          多雪区域の地震用重量には、荷重の組合せにならい積雪荷重の 0.35 倍を含めた。
          この割合は慣行で、令第88条にはない。
      - value: 0

  least_snow_weight:
    label: 積雪の単位荷重の下限
    symbol: ρ_0
    unit: N/m²/cm
    cite: bsl-order 第86条第2項
    value: 20

  snow_weight:
    label: 採用する積雪の単位荷重
    symbol: ρ
    unit: N/m²/cm
    cite: bsl-order 第86条第2項
    first:
      - when: in_heavy_snow
        value: snow_unit_weight
      - when: known(snow_unit_weight)
        value: max(snow_unit_weight, least_snow_weight)
      - value: least_snow_weight

  roof_shape_factor:
    label: 屋根形状係数
    symbol: μ_b
    cite: bsl-order 第86条第4項
    first:
      - when: not known(roof_slope)
        value: 1
        assume: 勾配が不明な屋根は、積雪荷重を低減しない陸屋根とした。
        if_not_met: missing
        needs: roof_slope
      - when: roof_slope == 0 or known(snow_guards) and snow_guards
        value: 1
      - when: not known(snow_guards)
        value: 1
        assume: 雪止めの有無が不明な屋根は、雪止めがあるものとした。
        if_not_met: missing
        needs: snow_guards
      - when: roof_slope >= 60
        value: 0
      - value: sqrt(cos(1.5 * roof_slope))

  roof_snow_load:
    label: 屋根の積雪荷重
    symbol: S
    unit: N/m²
    cite: bsl-order 第86条第1項
    first:
      - when: snow_depth_doubtful
        review: 垂直積雪量が小さすぎます。単位のない数値は mm です。「30 cm」のように単位を付けてください。
        ask: false
      - value: rain_factor * roof_shape_factor * snow_weight * snow_depth

fields:
  snow_depth:
    of: [project]
    unit: mm
    symbol: d
    range: [0, 10000]
    label: 垂直積雪量
    help: 特定行政庁が定める値。「30 cm」のように単位を付けてください。
  snow_unit_weight: {of: [project], unit: N/m²/cm, symbol: ρ, range: [1, 100], label: 積雪の単位荷重}
  design_snow_load:
    of: [project]
    unit: N/m²
    symbol: S_d
    range: [0, 50000]
    label: 計算書の積雪荷重
    help: 屋根の水平投影面積あたり。屋根形状係数と割増しを含めた値。
  roof_slope: {of: [project, floor_load], unit: °, symbol: β_r, range: [0, 90], label: 屋根勾配}
  snow_guards: {of: [project, floor_load], type: flag, label: 屋根に雪止めがある}

uses:  # ほかのファイルにある名前と、その場所
  heavy_snow_area: members/combinations  # 多雪区域 （入力）
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
  rain_beyond_table: loads/rain_on_snow  # 屋根の勾配か長さが表の範囲の外にある
  rain_factor: loads/rain_on_snow  # 積雪後の降雨による割増し係数 α_r
