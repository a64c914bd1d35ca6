# 横補剛の検討に用いる、メカニズム時の曲げモーメント。
quantities:
  amplified_moments:
    label: 横補剛検討用の曲げモーメント
    symbol: M_d
    unit: kN·m
    value: scaled(M_u, α)

  alpha:
    label: 横補剛の安全率
    symbol: α
    cite: commentary 付表1.2-3
    cases:
      - {when: bracing_class == "400", value: 1.2}
      - {when: bracing_class == "490", value: 1.1}

  mechanism_lines:
    label: メカニズム時の曲げモーメント
    symbol: M_u
    unit: kN·m
    first:
      - when: known(mechanism_moments) and count(mechanism_moments) > 0
        value: mechanism_moments
      - value: both_ways(M_start, M_end)
        assume:
          メカニズム時の曲げモーメントが与えられていない大梁は、技術基準解説書の原則どおり、
          剛接合の両端が全塑性モーメント F·Zp に達する逆対称曲げとし、
          安全率（400 N 級 1.2、490 N 級 1.1）を乗じた。
        cite: commentary 付録1-2.4(4) ii)②

  hinge_at(end):
    label: "{end}の曲げモーメント"
    symbol: M_{end}
    unit: kN·m
    cases:
      - {when: end in pinned_ends, value: 0}
      - value: hinge_moment

  hinge_moment: {label: 塑性ヒンジの曲げモーメント, symbol: M_h, unit: kN·m, value: largest_part(Mp_upper)}

rows:
  directions: {label: 加力方向, each: amplified_moments, name: Mx}
  mechanism_segments: {label: 補剛区間, within: directions, segments: brace_positions, over: length}

doubts:
  mechanism_moments_all_zero:
    about: mechanism_moments
    clauses: girder.bracing.end_region
    unless: max_over(directions, moment_peak(Mx, length, 0, length)) > 0
    because: メカニズム時の曲げモーメントがすべて 0 です。仮の値でないか確かめてください。
    ask: false

  mechanism_moments_one_way:
    about: mechanism_moments
    clauses: girder.bracing.end_region
    when: count(mechanism_lines) < 2 or min_over(directions, rise) > 0 or max_over(directions, rise) < 0
    needs: mechanism_moments
    because: 与えられた方向は満たします。地震力が逆向きのときの曲げモーメントも必要です。

uses:  # ほかのファイルにある名前と、その場所
  brace_positions: girder_bracing/common  # 横補剛の位置 x_br
  bracing_class: girder_bracing/common  # 横補剛の式の区分
  length: members/fields  # 部材長 L （入力）
  mechanism_moments: members/fields  # メカニズム時の曲げモーメント （入力）
  Mp_upper: materials/sections  # 梁の全塑性曲げモーメント M_p
  Mx: members/forces  # 曲げモーメント（強軸） （行ごとの値）
  pinned_ends: members/fields  # ピン接合の材端 （入力）
  rise: girder_bracing/spacing_end_region  # 終端と始端の曲げモーメントの差 ΔM
