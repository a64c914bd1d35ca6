clauses:
  storey.live_load_reduction:
    title: 柱の積載荷重の低減
    summary:
      柱と基礎の圧縮力では、支える床の数に応じて、
      積載荷重を 0.95 倍（2床）から 0.6 倍（9床以上）まで減らすことができる。客席と集会室の床は減らせない。
    cite: bsl-order 第85条第2項
    applies: {kind: storey}
    provisos:
      - when: not known(live_load_reduction) or live_load_reduction == 1
        verdict: not_applicable
        because: 積載荷重を低減したという入力がありません。
    require: live_load_reduction >= least_reduction
    let:
      least_reduction:
        label: 低減率の下限
        symbol: c_min
        value: max(1 - 0.05 * (floors_carried - 1), 0.6)
    doubts:
      - when: any_over(all_floor_loads, known(use) and use in ["assembly", "assembly_fixed"])
        because: 客席または集会室の床があります。その積載荷重を低減していないことを確かめてください。
        ask: false
    values: {least: least_reduction}

fields:
  live_load_reduction:
    of: [storey]
    symbol: c_d
    range: [0.1, 1]
    label: 柱の圧縮力に用いた積載荷重の低減率
    help: 低減している階だけに与えます。
  floors_carried: {of: [storey], type: integer, symbol: n_f, range: [1, 200], label: 低減した柱が支える床の数}

uses:  # ほかのファイルにある名前と、その場所
  all_floor_loads[]: loads/dead  # 床荷重
  use: loads/live  # 室の種類 （入力）
