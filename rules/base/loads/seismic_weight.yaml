clauses:
  storey.seismic_weight:
    title: 地震用重量
    summary:
      地震力は、固定荷重と積載荷重の和（多雪区域では積雪荷重を加える）から求める。地震用重量が、
      少なくとも床の分を含むことを確かめる。
    cite: bsl-order 第88条第1項
    applies: {kind: storey}
    provisos:
      - when: not known(storey_area) or not any_over(all_floor_loads, true)
        verdict: not_applicable
        because: 床面積または床荷重の入力がないため、照合していません。
    require: storey_weight >= printed_share * (lightest_floor * storey_area + seismic_snow)
    let:
      lightest_floor:
        label: 最も軽い床の地震用荷重
        symbol: w_min
        unit: N/m²
        first:
          - when: known(storey_floor_loads) and count(storey_floor_loads) > 0
            value: min_over(own_floor_loads, dead + live_load_seismic)
          - value: min_over(all_floor_loads, dead + live_load_seismic)
      seismic_snow:
        label: 地震用の積雪重量
        symbol: w_S
        unit: kN
        first:
          - {when: not in_heavy_snow, value: 0}
          - {when: known(snow_area), value: seismic_snow_share * roof_snow_load * snow_area}
          - {when: count(storeys_above) == 0, value: seismic_snow_share * roof_snow_load * storey_area}
          - value: 0
    doubts:
      - opens: fail
        when: storey_weight >= printed_share * lightest_floor * storey_area
        because:
          積雪荷重の 0.35 倍を加えると足りません。この割合は慣行です。含めた積雪を確かめてください。
        ask:
          地震用重量が、床の荷重に積雪荷重の 0.35 倍を加えた値に足りません。
          重量に含めた積雪荷重をご説明ください。
    notes:
      - condition: 柱・梁・壁の重量を含まない下限との照合である。モデルがあれば、再計算した重量とも比べる。
    values: {weight: storey_weight, lightest: lightest_floor}

quantities:
  table_height:
    label: 地上の階高の合計
    symbol: Σh
    unit: m
    value: sum_over(all_storeys, storey_rise)

  carried_weight:
    label: その階が支える重量
    symbol: W_i
    unit: kN
    cite: bsl-order 第88条第1項
    first:
      - {when: not known(storeys_above), needs: storey_order}
      - value: storey_weight + sum_over(upper_storeys, storey_weight)

  table_falls_short:
    label: 層の表が階数や高さに足りない
    value:
      known(storeys_above_ground) and storeys_listed < storeys_above_ground
      or not known(storeys_above_ground) and known(table_height / building_height)
      and table_height < building_height / 2

doubts:
  storeys_lacking:
    about: carried_weight
    clauses: [storey.seismic_shear, storey.ultimate_capacity]
    when: table_falls_short
    needs: storeys_above_ground
    because:
      層の表が、建築物の階数や高さに足りません。上の階の重量が抜けていないか確かめてください。

rows:
  own_floor_loads: {label: 床荷重, members: storey_floor_loads}

fields:
  storey_weight:
    of: [storey]
    unit: kN
    symbol: w_i
    range: [0.1, 10000000]
    label: 地震用重量
    aliases: [wi, 層重量]
    help: その階の上の床に集めた重量。上の階の分は加えません。
  storey_area: {of: [storey], unit: m², symbol: A_i, range: [0.1, 1000000], label: 階の上の床の面積}
  snow_area: {of: [storey], unit: m², symbol: A_S, range: [0, 1000000], label: そのうち雪が積もる面積}
  storey_floor_loads: {of: [storey], type: ids, label: その床に用いる床荷重}

uses:  # ほかのファイルにある名前と、その場所
  all_floor_loads[]: loads/dead  # 床荷重
  all_storeys[]: storeys/table  # 層
  building_height: routes/fields  # 建築物の高さ H （入力）
  dead: loads/dead  # 固定荷重 w_D （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  in_heavy_snow: loads/snow  # 多雪区域にある
  live_load_seismic: loads/live  # 採用する積載荷重（地震用） w_L,seismic
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
  roof_snow_load: loads/snow  # 屋根の積雪荷重 S
  seismic_snow_share: loads/snow  # 地震用重量に含める積雪荷重の割合 c_S
  storey_rise: storeys/order  # 地上の階の階高 h_j
  storeys_above: storeys/order  # 上にある階 （入力）
  storeys_above_ground: routes/fields  # 地階を除く階数 n_s （入力）
  storeys_listed: storeys/table  # 層の表にある地上の階の数 n
  upper_storeys[]: storeys/order  # 上の階
