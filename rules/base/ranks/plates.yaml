# 幅厚比の制限値は、表の係数に √(235/F)（円形鋼管は 235/F）を乗じた値とする。FC を超えるものは FD。
# 角形鋼管と円形鋼管は、幅方向の板を「フランジ」、せい方向の板を「ウェブ」と呼ぶ。
parameters:
  rank: {FA: FA, FB: FB, FC: FC}

tables:
  rank_limits:
    label: 幅厚比の制限値（F = 235 のとき）
    cite:
      - notice-1791 第2第四号 表（FA）
      - notice-1792 第3 柱及びはりの種別
    columns:
      FA: {symbol: k_A, label: FA の係数}
      FB: {symbol: k_B, label: FB の係数}
      FC: {symbol: k_C, label: FC の係数}
    rows:
      column_flange: [9.5, 12, 15.5]
      column_web: [43, 45, 48]
      box: [33, 37, 48]
      pipe: [50, 70, 100]
      girder_flange: [9, 11, 15.5]
      girder_web: [60, 65, 71]

quantities:
  member_rank:
    label: 幅厚比による部材種別
    cite: notice-1792 第3 柱及びはりの種別
    note: 断面が位置により異なる部材は、最も不利な断面による。
    first:
      - for_each: rank
        when: largest_part(max(flange_ratio / flange_limit(rank), web_ratio / web_limit(rank))) <= 1
        value: rank
      - word: FD

  flange_limit(rank):
    label: フランジの制限値（{rank}）
    symbol: (b/t)_{rank}
    value: rank_limits[flange_row].rank * flange_scale

  web_limit(rank):
    label: ウェブの制限値（{rank}）
    symbol: (d/t)_{rank}
    value: rank_limits[web_row].rank * web_scale

  flange_scale:
    label: 基準強度による補正（フランジ）
    symbol: s_f
    first:
      - when: min(flange_F, web_F) < rank_least_F or max(flange_F, web_F) > rank_greatest_F
        review:
          幅厚比の表は、基準強度が 205 以上 375 N/mm² 以下の炭素鋼に限られます。
          認定書などの制限値で確かめてください。
        ask: false
      - when: section.shape == "pipe"
        value: rank_reference_F / flange_F
      - value: sqrt(rank_reference_F / flange_F)

  web_scale:
    label: 基準強度による補正（ウェブ）
    symbol: s_w
    cases:
      - {when: section.shape == "pipe", value: flange_scale}
      - value: sqrt(rank_reference_F / web_F)

  flange_row:
    label: 表の区分（フランジ）
    names:
      column_flange: H形鋼の柱のフランジ
      girder_flange: H形鋼の梁のフランジ
      box: 角形鋼管の柱
      pipe: 円形鋼管の柱
    first:
      - when: profile == "H" and kind == "column"
        word: column_flange
      - when: profile == "H"
        word: girder_flange
      - when: profile == "closed" and kind == "column"
        value: section.shape
      - when: profile == "closed"
        value: section.shape
        assume: 告示の表には鋼管の梁の区分がないため、柱の制限値を準用した。
        if_not_met: review
      - review: 幅厚比の表は、H形鋼・角形鋼管・円形鋼管だけを定めています。

  web_row:
    label: 表の区分（ウェブ）
    names:
      column_web: H形鋼の柱のウェブ
      girder_web: H形鋼の梁のウェブ
      box: 角形鋼管の柱
      pipe: 円形鋼管の柱
    first:
      - when: profile == "H" and kind == "column"
        word: column_web
      - when: profile == "H"
        word: girder_web
      - value: flange_row

  rank_reference_F:
    label: 幅厚比の表の基準とする F
    symbol: F_0
    cite: notice-1791 第2第四号 表
    value: 235 N/mm²

  rank_least_F:
    label: 表が適用できる F の下限
    symbol: F_min
    cite: notice-1791 第2第四号
    value: 205 N/mm²

  rank_greatest_F:
    label: 表が適用できる F の上限
    symbol: F_max
    cite: notice-1791 第2第四号
    value: 375 N/mm²

uses:  # ほかのファイルにある名前と、その場所
  flange_F: materials/plate_strength  # フランジの基準強度 F_flange
  flange_ratio: ranks/plate_ratios  # フランジの幅厚比 b/t
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  web_F: materials/plate_strength  # ウェブの基準強度 F_web
  web_ratio: ranks/plate_ratios  # ウェブの幅厚比 d/t
