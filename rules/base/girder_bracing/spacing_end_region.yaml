clauses:
  girder.bracing.end_region:
    title: 横補剛（主として端部に設ける方法）
    summary:
      降伏曲げモーメントを超える区間は補剛間隔を制限し、
      その他の区間は横座屈を考慮した短期許容曲げモーメント以下とする。
    cite:
      - commentary 付録1-2.4(4) ii)② (付1.2-19) 付表1.2-3 iv)
      - notice-1024 第1第三号ハ 表1(1)
    applies: {kind: girder, girder_role: hinging}
    provisos:
      - when: profile != "H" or strength_class not in ["400", "490"]
        verdict: review
        because: 横補剛の式は、400 N 級と 490 N 級の炭素鋼のH形断面だけに定められています。
    rows: mechanism_segments
    cases:
      - when: M_peak > yield_moment
        require: lb <= spacing_limit
      - when: M_peak <= yield_moment
        require: M_peak <= M_as
    let:
      spacing_limit:
        label: 降伏域の補剛間隔の上限
        symbol: ℓ_b,max
        unit: mm
        cases:
          - when: bracing_class == "400"
            value: min(250 * Af / section.depth, 65 * iy)
          - when: bracing_class == "490"
            value: min(200 * Af / section.depth, 50 * iy)
      allowable_moment:
        label: 短期許容曲げモーメント
        symbol: M_as
        unit: kN·m
        value: short_term_factor * fb_h_section * Zx
      yield_length_start:
        label: 始端側の降伏域の長さ（第1の方向）
        symbol: ℓ_ys
        unit: mm
        value: first_over(directions, zone_from_start(Mx, length, yield_moment))
      yield_length_end:
        label: 終端側の降伏域の長さ（第1の方向）
        symbol: ℓ_ye
        unit: mm
        value: first_over(directions, zone_from_end(Mx, length, yield_moment))
      rise: {label: 終端と始端の曲げモーメントの差, symbol: ΔM, unit: kN·m, value: Mx.end - Mx.start}
    notes:
      - interpretation: 傾きの向きが同じ曲げモーメント分布は、同じ加力方向のものとみなす。
        only: missing
      - condition: 長期荷重が支配的な梁では、その応力を含めた曲げモーメント（中央の値を含む）を与えること。
    values:
      {spacing_limit: spacing_limit, My: yield_moment, yield_length_start: yield_length_start,
       yield_length_end: yield_length_end}
    show: [yield_length_start, yield_length_end]
    roles: bracing_end_region

uses:  # ほかのファイルにある名前と、その場所
  Af: materials/sections  # 圧縮フランジの断面積 A_f
  bracing_class: girder_bracing/common  # 横補剛の式の区分
  directions[]: girder_bracing/mechanism  # 加力方向
  fb_h_section: stress/allowable_bending  # H形断面の長期許容曲げ応力度 f_bL
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  girder_role: girder_bracing/common  # 保有耐力横補剛の対象
  iy: materials/sections  # 断面二次半径（弱軸） i_y
  lb: stress/unbraced_length  # 圧縮フランジの支点間距離 ℓ_b
  length: members/fields  # 部材長 L （入力）
  M_peak: stress/moment_checked  # 区間内の最大曲げモーメント（強軸） M_x,max
  mechanism_moments_all_zero: girder_bracing/mechanism  # （適合→要判断）メカニズム時の曲げモーメントがすべて 0 です
  mechanism_moments_one_way: girder_bracing/mechanism  # （適合→情報不足）与えられた方向は満たします
  mechanism_segments[]: girder_bracing/mechanism  # 補剛区間
  Mx: members/forces  # 曲げモーメント（強軸） （行ごとの値）
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  short_term_factor: stress/allowable  # 短期の割増し
  strength_class: materials/strength_classes  # 鋼材の強度区分
  yield_moment: materials/sections  # 降伏曲げモーメント M_y
  Zx: materials/sections  # 断面係数（強軸） Z_x
