clauses:
  building.reactions:
    title: 支点反力と荷重の釣合い
    summary:
      計算書の支点反力の合計は、長期では建築物の重量に、地震時では最下階の層せん断力に釣り合う。
    cite:
      - bsl-order 第82条第一号
      - bsl-regulation 第1条の3 表三 応力図・基礎反力図
    applies: {kind: building}
    provisos:
      - when: not known(reaction_long) and not any(known(reaction_seismic(direction)) for each direction)
        verdict: not_applicable
        because: 計算書の支点反力の合計の入力がありません。
      - when: not any_over(all_storeys, true)
        verdict: missing
        needs: storey_weight
        because: 反力と比べる層の表がありません。
    require:
      - reaction_long >= printed_share * sum_over(all_storeys, storey_weight)
      - reaction_seismic(direction) >= printed_share * max_over(all_storeys, statutory_shear(direction))
        for each direction
    doubts:
      - opens: fail
        when: true
        because:
          支点反力の合計が荷重に足りません。応力計算で抜けた荷重がないか確かめてください。
        ask: 支点反力の合計が、荷重の合計に足りません。根拠をお示しいただくか、図書を補正してください。
    notes:
      - interpretation:
          長期の反力は、積載荷重の小さい地震用重量の合計を下限として照合する。
    values: {long: reaction_long, seismic(direction): reaction_seismic(direction)}

  storey.shear_shares:
    title: 柱と筋かいの水平力分担
    summary:
      柱と筋かいが負担する水平力の和は層せん断力に釣り合い、筋かいの分担率 β はその比である。
    cite:
      - bsl-order 第82条第一号
      - bsl-regulation 第1条の3 表三 応力計算書
    applies: {kind: storey}
    provisos:
      - when: not any(known(columns_shear(direction)) or known(braces_shear(direction)) for each direction)
        verdict: not_applicable
        because: 柱と筋かいが負担する水平力の入力がありません。
    checks:
      - for_each: direction
        label: "{direction}"
        require: carried(direction) >= printed_share * statutory_shear(direction)
      - for_each: direction
        label: β（{direction}）
        cases:
          - when: known(brace_share(direction))
            require: brace_share(direction) + 0.005 >= share(direction)
          - verdict: not_applicable
            because: 照合する計算書の値の入力がありません。
    let:
      carried(direction):
        label: 柱と筋かいが負担する水平力の和（{direction}）
        symbol: ΣQ
        unit: kN
        value: columns_shear(direction) + braces_shear(direction)
      share(direction):
        label: 水平力から求めた筋かいの分担率（{direction}）
        symbol: β_Q
        value: braces_shear(direction) / carried(direction)
    doubts:
      - opens: fail
        when: true
        because:
          負担する水平力の和が層せん断力に足りないか、分担率と合いません。応力計算の地震力を確かめてください。
        ask:
          柱と筋かいが負担する水平力の和が層せん断力に足りないか、筋かいの分担率 β が、
          その水平力から求めた値を下回っています。根拠をお示しいただくか、図書を補正してください。
    values: {carried(direction): carried(direction), share(direction): share(direction)}

fields:
  reaction_long:
    of: [project]
    unit: kN
    symbol: ΣR_L
    range: [0.1, 100000000]
    label: 長期の鉛直反力の合計
  reaction_seismic(direction):
    of: [project]
    unit: kN
    symbol: ΣR_{direction}
    range: [0.1, 100000000]
    label: 地震時の水平反力の合計（{direction}）
  columns_shear(direction):
    of: [storey]
    unit: kN
    symbol: ΣQ_c{direction}
    range: [-10000000, 10000000]
    label: 一次設計で柱が負担する水平力の和（{direction}）
  braces_shear(direction):
    of: [storey]
    unit: kN
    symbol: ΣQ_b{direction}
    range: [0, 10000000]
    label: 一次設計で筋かいが負担する水平力の和（{direction}）

uses:  # ほかのファイルにある名前と、その場所
  all_storeys[]: storeys/table  # 層
  brace_share_x: storeys/braced  # 筋かいの水平力分担率（X方向） β_x （入力）
  brace_share_y: storeys/braced  # 筋かいの水平力分担率（Y方向） β_y （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
  statutory_shear_x: loads/seismic_shear  # 令第88条の地震層せん断力（X方向） Q_x
  statutory_shear_y: loads/seismic_shear  # 令第88条の地震層せん断力（Y方向） Q_y
  storey_weight: loads/seismic_weight  # 地震用重量 w_i （入力）
