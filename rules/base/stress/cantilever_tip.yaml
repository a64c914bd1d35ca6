# 片持ち梁の先端が横に拘束されていない場合の扱い。
doubts:
  free_tip:
    about: tip_braced
    clauses: [stress.compression_bending, stress.tension_bending]
    unless: tip_is_held or not any_over(load_cases, not stocky_cantilever)
    because:
      片持ち梁の先端が横に拘束されていなければ横座屈長さは部材長より長くなり、2倍とすると満たしません。
      拘束されていれば tip_braced を指定してください。
    ask:
      片持ち梁の先端が横に拘束されていない場合は、横座屈長さが部材長より長くなり、
      許容応力度を超えるおそれがあります。先端の拘束の考え方と、検定に用いた横座屈長さをご説明ください。

quantities:
  tip_is_held:
    label: 横座屈に対して両端が支点となる
    value: not cantilever or profile == "closed" or (known(tip_braced) and tip_braced)

  stocky_cantilever:
    label: 横座屈長さを2倍としても曲げを満たす
    value:
      N <= 0
      and Mx_largest / Zx / (term_factor * min(ft_long, fb_constant * Af / (2 * length * section.depth)))
        + moment_peak(My, length, 0, length) / Zy / ft <= 1

fields:
  tip_braced:
    of: [girder, beam]
    type: flag
    label: 片持ち梁の先端が横に拘束されている

uses:  # ほかのファイルにある名前と、その場所
  Af: materials/sections  # 圧縮フランジの断面積 A_f
  cantilever: members/fields  # 片持ち （入力）
  fb_constant: stress/allowable_bending  # 横座屈の式の定数
  ft: stress/allowable  # 許容引張応力度 f_t
  ft_long: stress/allowable  # 長期許容引張応力度 f_tL
  length: members/fields  # 部材長 L （入力）
  load_cases[]: stress/load_cases  # 荷重ケース
  Mx_largest: stress/unbraced_length  # 部材の最大曲げモーメント（強軸） M_x,max
  My: members/forces  # 曲げモーメント（弱軸） （行ごとの値）
  N: members/forces  # 軸力 （行ごとの値）
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  term_factor: stress/allowable  # 長期・短期の倍率 k
  Zx: materials/sections  # 断面係数（強軸） Z_x
  Zy: materials/sections  # 断面係数（弱軸） Z_y
