clauses:
  building.velocity_pressure:
    title: 風の速度圧
    summary:
      速度圧は q = 0.6·E·V0² とする。基準風速 V0 は地方ごとに 30〜46 m/s、E は高さと地表面粗度区分から求める。
    cite:
      - bsl-order 第87条第2項
      - notice-1454 第1、第2
    applies: {kind: building}
    provisos:
      - when:
          not known(design_velocity_pressure) and (not known(wind_speed) or wind_speed >= least_wind_speed)
        verdict: not_applicable
        because: 照合する計算書の速度圧の入力がありません。
    require:
      - {that: wind_speed >= least_wind_speed, label: 基準風速}
      - {that: design_velocity_pressure >= printed_share * velocity_pressure, label: 速度圧}
    doubts:
      - unless: wind_speed <= 46 and floor(wind_speed / 2) * 2 == wind_speed
        cite: notice-1454 第2 表
        because:
          基準風速が、告示の 30〜46 m/s の九つの値のどれでもありません。建設地の値を確かめてください。
        ask: 基準風速が、告示に定める値のどれにも当たりません。根拠をお示しいただくか、図書を補正してください。
      - when: terrain == "III" and by_the_shore
        cite: notice-1454 第1第2項 表
        because:
          海岸線などからの距離と高さによれば、地表面粗度区分は II です。区分を確かめてください。
        ask:
          海岸線などからの距離と建築物の高さによれば、地表面粗度区分は II となります。根拠をお示しいただくか、
          図書を補正してください。
      - opens: fail
        when:
          wind_speed >= least_wind_speed and design_velocity_pressure >= printed_share * velocity_pressure / 2
        cite: bsl-order 第87条第3項
        because:
          速度圧が算定値を下回ります。風を有効にさえぎるものがあるとして減じているのであれば、
          その妥当性を判断してください。
        ask:
          速度圧が、告示の式による値を下回っています。風を有効にさえぎるものがあるとして減じている場合は、
          その根拠をお示しください。
    notes:
      - condition:
          基準風速は、都道府県全体に共通の下限とだけ照合する。市町村ごとの値と地表面粗度区分は、
          告示と特定行政庁の規則で確かめること。
    values:
      {speed: wind_speed, Er: wind_profile, Gf: gust_factor, q: velocity_pressure,
       stated: design_velocity_pressure}

quantities:
  by_the_shore:
    label: 地表面粗度区分 II となる海岸・湖岸沿い
    cite: notice-1454 第1第2項 表
    value:
      known(shore_distance)
      and (shore_distance <= 200 m and building_height > 13 m
        or shore_distance <= 500 m and building_height > 31 m)

  velocity_pressure:
    label: 速度圧
    symbol: q
    unit: N/m²
    cite:
      - bsl-order 第87条第2項
      - notice-1454 第1第1項
    value: 0.6 N/m² * wind_profile ** 2 * gust_factor * wind_speed ** 2

  wind_height:
    label: 建築物の高さと軒の高さの平均
    symbol: H
    unit: m
    cite: notice-1454 第1第2項
    first:
      - when: known(eaves_height)
        value: (building_height + eaves_height) / 2
      - value: building_height
        assume: 軒の高さが不明なときは、風圧力の算定で建築物の高さと同じとした。
        if_not_met: missing
        needs: eaves_height

  wind_profile:
    label: 平均風速の高さ方向の分布を表す係数
    symbol: E_r
    cite: notice-1454 第1第2項
    value:
      1.7 * (max(wind_height, terrains[terrain].base) / terrains[terrain].gradient) ** terrains[terrain].power

  gust_factor:
    label: ガスト影響係数
    symbol: G_f
    cite: notice-1454 第1第3項
    value:
      terrains[terrain].low_gust
      + (terrains[terrain].high_gust - terrains[terrain].low_gust)
      * min(max((wind_height - 10 m) / (30 m), 0), 1)

tables:
  terrains:
    label: 地表面粗度区分ごとの数値
    cite: notice-1454 第1第2項・第3項 表
    columns:
      base: {unit: m, symbol: Z_b, label: 風速を一定とする高さ}
      gradient: {unit: m, symbol: Z_G, label: 上空風の高さ}
      power: {symbol: α, label: べき指数}
      low_gust: {symbol: G_10, label: ガスト影響係数（H ≦ 10 m）}
      high_gust: {symbol: G_40, label: ガスト影響係数（H ≧ 40 m）}
    rows:
      I: [5, 250, 0.10, 2.0, 1.8]
      II: [5, 350, 0.15, 2.2, 2.0]
      III: [5, 450, 0.20, 2.5, 2.1]
      IV: [10, 550, 0.27, 3.1, 2.3]

fields:
  wind_speed: {of: [project], unit: m/s, symbol: V_0, range: [10, 100], label: 基準風速, aliases: [V0, Vo]}
  terrain:
    of: [project]
    type: choice
    label: 地表面粗度区分
    aliases: [粗度区分]
    choices: {I: I, II: II, III: III, IV: IV}
  shore_distance:
    of: [project]
    unit: m
    range: [0, 1000000]
    label: 海岸線・湖岸線までの距離
    help: 湖は、対岸まで 1,500 m 以上のものに限ります。
  design_velocity_pressure:
    of: [project]
    unit: N/m²
    symbol: q_d
    range: [50, 20000]
    label: 計算書の速度圧

uses:  # ほかのファイルにある名前と、その場所
  building_height: routes/fields  # 建築物の高さ H （入力）
  eaves_height: routes/fields  # 軒の高さ H_e （入力）
  least_wind_speed: loads/prefectures  # 建設地であり得る最小の基準風速 V_min
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
