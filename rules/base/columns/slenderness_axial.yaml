clauses:
  column.slenderness.axial:
    title: 軸力比に応じた柱の細長比
    summary: 二次設計では、柱が座屈せずに塑性変形できるよう、軸力比に応じて細長比を制限する。
    cite: beam-columns 7.3.2 表7.1
    applies: {kind: column, route: ["2", "3"]}
    provisos:
      - when: strength_class == "other"
        verdict: review
        because: 表7.1 は 400 N 級と 490 N 級だけを定めています。
        ask: false
    cases:
      - when: not high_axial
        require: slenderness <= 150
      - when: high_axial and strength_class == "400"
        require: line_400 <= 1
      - when: high_axial and strength_class == "490"
        require: line_490 <= 1
      - when: high_axial and strength_class == "between" and line_490 <= 1
        require: line_490 <= 1
      - when: high_axial and strength_class == "between" and line_400 > 1
        require: line_400 <= 1
      - verdict: review
        because: 400 N 級の式は満たしますが、490 N 級の式を満たしません。この鋼種は両者の中間にあります。
        ask: false
    let:
      Ny: {label: 降伏軸力, symbol: N_y, unit: kN, value: F * A}
      axial_ratio: {label: 軸力比, symbol: n, value: second_stage_axial / Ny}
      line_400: {label: 400 N 級の式の値, symbol: S_400, value: axial_ratio + slenderness / 120}
      line_490: {label: 490 N 級の式の値, symbol: S_490, value: axial_ratio + slenderness / 100}
      high_axial: {label: 軸力比の大きい柱, value: axial_ratio >= 0.15}
    notes:
      - interpretation:
          表7.1 の SN400・SN490 を、鋼種名による 400 N 級・490 N 級と読む。BCR295 は、
          490 N 級の式を満たせば適合、400 N 級の式を満たさなければ不適合、その間は要判断とする。
    values: {axial_ratio: axial_ratio, lambda: slenderness}

quantities:
  second_stage_axial:
    label: 二次設計の軸力
    symbol: N
    unit: kN
    first:
      - when:
          not known(seismic_axial) and known(route) and route == "2" and known(forces)
          and any_over(load_cases, term == "short")
        value: max_over(load_cases, N)
        assume: ルート2では、部材応力のうち最大の圧縮力を地震時軸力とした。
      - when: known(seismic_axial) and known(forces) and lasting_compression > max(seismic_axial, 0)
        value: lasting_compression + abs(seismic_axial)
        assume:
          地震時軸力が長期の圧縮力より小さいため、地震力だけによる値とみなして両者の和を用いた。
          地震時軸力には長期の軸力を含めること。
        if_not_met: review
        ask: false
      - when: not known(seismic_axial) and known(line_girders) and known(greatest_column_axial)
        value: greatest_column_axial
        assume:
          メカニズム時の軸力が分からない柱は、同じ通り芯の交点に取り付く全層の大梁とブレースが同時に降伏するときの軸力を用いた。
        if_not_met: missing
        needs: seismic_axial
      - value: seismic_axial

  long_term_axial:
    label: 長期の軸力
    symbol: N_L
    unit: kN
    cases:
      - {when: term == "long", value: N}
      - value: 0

  lasting_compression:
    label: 長期の最大の圧縮力
    symbol: N_Lmax
    unit: kN
    value: max_over(load_cases, long_term_axial)

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  F: materials/grades  # 基準強度
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  forces: members/forces  # 部材応力 （入力）
  greatest_column_axial: book/column_line  # 二次設計の軸力の上限 N_u
  line_girders: book/column_line  # 同じ通り芯の交点に取り付く全層の大梁 （入力）
  load_cases[]: stress/load_cases  # 荷重ケース
  N: members/forces  # 軸力 （行ごとの値）
  route: project  # 耐震計算ルート （入力）
  seismic_axial: members/fields  # 地震時軸力 N （入力）
  slenderness: columns/buckling_length  # 有効細長比 λ
  strength_class: materials/strength_classes  # 鋼材の強度区分
  term: members/forces  # 長期・短期 （行ごとの値）
