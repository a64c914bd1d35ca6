# 曲げモーメント分布による修正係数 C。Mx と区間 x1〜x2 は、検定中の行の値。
quantities:
  C:
    label: 曲げモーメント分布による修正係数
    symbol: C
    cite: notice-1024 第1第三号ハ 表1(1)
    first:
      - when: known(moment_factor)
        value: min(moment_factor, 2.3)
        assume: 修正係数 C は、区間の両端の曲げモーメントが分からないため、計算書に記載の値によった。
      - when: end_moments_govern
        value: min(1.75 + 1.05 * moment_ratio + 0.3 * moment_ratio ** 2, 2.3)
      - value: 1

  end_moments_govern:
    label: 区間の端で曲げモーメントが最大
    first:
      - when: in_load_case and gradient_is_unknown
        value: false
        assume: 補剛区間の曲げモーメント分布が定まらない部材は、修正係数 C を 1 とした。
        if_not_met: missing
        needs: Mx
      - when: in_load_case and any_over(given_cases, shear_contradicts_x)
        value: false
        assume: 曲げモーメントの符号がせん断力と合わない部材は、修正係数 C を 1 とした。
        if_not_met: review
        ask: false
      - value: M_peak <= M1 and M1 > 0

  gradient_is_unknown:
    label: 区間の両端の曲げモーメントが定まらない
    value:
      any_over(load_cases, isolated or unsigned or is_a_span and line_is_incomplete_x)
      or x2 - x1 < length and any_over(load_cases, shape_is_open_x and not stationed_x)
      or any_over(load_cases, shape_is_open_x and moment_limit_x > chord_peak(Mx, length, 0, length))

  moment_ratio:
    label: 端部モーメントの比 M2/M1（複曲率で正）
    symbol: κ
    value: -M_at_x1 * M_at_x2 / M1 ** 2

  M1:
    label: 大きい方の端部モーメント
    symbol: M_1
    unit: kN·m
    value: max(abs(M_at_x1), abs(M_at_x2))

  M_at_x1:
    label: 区間の始まりの曲げモーメント
    symbol: M_a
    unit: kN·m
    value: moment_at(Mx, length, x1)

  M_at_x2:
    label: 区間の終わりの曲げモーメント
    symbol: M_b
    unit: kN·m
    value: moment_at(Mx, length, x2)

  moment_factor:
    label: 設計者の修正係数 C
    symbol: C_d
    first: [{needs: forces}]

  # A row of forces gives this its value. It stands here for other moment lines, such as those of a mechanism.
  in_load_case:
    label: 荷重ケースの応力
    value: false

uses:  # ほかのファイルにある名前と、その場所
  given_cases[]: stress/statics  # 入力された荷重ケース
  is_a_span: stress/statics  # 梁
  isolated: members/forces  # この位置だけの応力 （行ごとの値）
  length: members/fields  # 部材長 L （入力）
  line_is_incomplete_x: stress/moment_line  # 記載の曲げモーメントが部材の途中の荷重を表していない（強軸）
  load_cases[]: stress/load_cases  # 荷重ケース
  M_peak: stress/moment_checked  # 区間内の最大曲げモーメント（強軸） M_x,max
  moment_limit_x: stress/moment_checked  # 部材の途中で生じ得る最大の曲げモーメント（強軸） M_ux
  Mx: members/forces  # 曲げモーメント（強軸） （行ごとの値）
  shape_is_open_x: stress/moment_line  # 記載の位置の間の曲げモーメントが定まらない（強軸）
  shear_contradicts_x: stress/statics_shear  # せん断力が曲げモーメントと合わない
  stationed_x: tekihan  # 位置ごとの曲げモーメントがある（強軸） （行ごとの値）
  unsigned: members/forces  # 曲げモーメントに符号がない （行ごとの値）
  x1: tekihan  # 区間の始まり （行ごとの値）
  x2: tekihan  # 区間の終わり （行ごとの値）
