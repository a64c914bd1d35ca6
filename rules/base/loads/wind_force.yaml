clauses:
  storey.wind_shear:
    title: 風圧力による層せん断力
    summary:
      風圧力は速度圧に風力係数を乗じて求める。閉鎖型の建築物の風力係数は、風上の壁面で 0.8kz、
      風下の壁面で −0.4 とする。
    cite:
      - bsl-order 第87条第1項、第4項
      - notice-1454 第3第1項 表1
    applies: {kind: storey, basement: false}
    checks:
      - for_each: direction
        label: "{direction}"
        cases:
          - when: known(design_wind_shear(direction))
            require: design_wind_shear(direction) >= printed_share * wind_shear(direction)
          - verdict: not_applicable
            because: 照合する計算書の層せん断力の入力がありません。
    doubts:
      - opens: fail
        unless:
          any(known(design_wind_shear(direction)) and design_wind_shear(direction) < wind_shear(direction) / 2
            for each direction)
        because:
          閉鎖型の直方体として求めた値を下回ります。受圧面積、建築物の形状、
          遮へいによる低減を確かめてください。
        ask:
          計算書の風圧力による層せん断力が、閉鎖型の直方体として当方で求めた値を下回っています。受圧面積、
          建築物の形状、遮へいによる低減の扱いをご説明ください。
    notes:
      - interpretation:
          各階の壁面には、その上端の高さの kz を用いる。パラペットと勾配屋根が受ける風圧力は含めない。
    values:
      {pressure: storey_wind_pressure, shear(direction): wind_shear(direction),
       stated(direction): design_wind_shear(direction)}

quantities:
  wind_height_factor:
    label: 風圧力の高さ方向の分布係数
    symbol: k_z
    cite: {source: notice-1454, at: 第3第2項, confirmed: secondary}
    cases:
      - when: wind_height <= terrains[terrain].base
        value: 1
      - value: (max(storey_top, terrains[terrain].base) / wind_height) ** (2 * terrains[terrain].power)

  storey_wind_pressure:
    label: 風上と風下の壁面を合わせた風圧力
    symbol: p_w
    unit: N/m²
    cite:
      - bsl-order 第87条第1項
      - notice-1454 第3第1項 表1
    note: 閉鎖型の建築物では、内圧は風上と風下で打ち消し合う。
    value: velocity_pressure * (0.8 * wind_height_factor + 0.4)

  roof_wind_suction:
    label: 屋根の吹上げ
    symbol: p_u
    unit: N/m²
    cite: notice-1454 第3第1項 図2、表2、表5
    note:
      閉鎖型の屋根で最も大きい負の外圧係数を、屋根全体に用いる。勾配屋根も、けた行方向の風には陸屋根と同じである。
    value: 1.0 * velocity_pressure

  wall_wind_force(direction):
    label: その階の壁面が受ける風圧力（{direction}）
    symbol: P_w{direction}
    unit: kN
    value: storey_wind_pressure * wind_width(direction) * storey_rise

  wind_shear(direction):
    label: 風圧力による層せん断力（{direction}）
    symbol: Q_w{direction}
    unit: kN
    first:
      - {when: not known(storeys_above), needs: storey_order}
      - value: wall_wind_force(direction) / 2 + sum_over(upper_storeys, wall_wind_force(direction))

fields:
  wind_width(direction):
    of: [storey]
    unit: mm
    symbol: B_{direction}
    range: [100, 1000000]
    label: 見付幅（{direction}の風）
  design_wind_shear(direction):
    of: [storey]
    unit: kN
    symbol: Q_wd{direction}
    range: [0, 10000000]
    label: 計算書の風圧力による層せん断力（{direction}）

uses:  # ほかのファイルにある名前と、その場所
  basement: storeys/fields  # 地階 （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
  storey_rise: storeys/order  # 地上の階の階高 h_j
  storey_top: storeys/order  # 階の上の床の地盤面からの高さ Z
  storeys_above: storeys/order  # 上にある階 （入力）
  terrain: loads/wind_pressure  # 地表面粗度区分 （入力）
  terrains[]: loads/wind_pressure  # 地表面粗度区分ごとの数値
  upper_storeys[]: storeys/order  # 上の階
  velocity_pressure: loads/wind_pressure  # 速度圧 q
  wind_height: loads/wind_pressure  # 建築物の高さと軒の高さの平均 H
