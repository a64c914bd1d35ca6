# 曲げの許容応力度。
quantities:
  fb:
    label: 許容曲げ応力度（強軸）
    symbol: f_bx
    unit: N/mm²
    value: term_factor * fb_long

  fby:
    label: 許容曲げ応力度（弱軸）
    symbol: f_by
    unit: N/mm²
    cite: notice-1024 第1第三号ハ 表1(2)
    first:
      - when: profile != "other" or My_peak == 0
        value: ft
      - review: この断面形状の弱軸まわりの許容曲げ応力度は扱っていません。
        ask: false

  fb_long:
    label: 長期許容曲げ応力度（強軸）
    symbol: f_bL
    unit: N/mm²
    first:
      - when: known(held_as) and held_as == "joint"
        value: ft_long
      - when: known(held_as)
        value: ft_long
        assume: 計算書の指定のとおり、スラブが圧縮フランジを拘束するものとした。
      - when: held_by_slab
        value: ft_long
        cite: deck-slab-qa 構造A-07
      - when: profile == "closed"
        value: ft_long
        cite: notice-1024 第1第三号ハ 表1(2)
      - when: profile == "H" and kind == "beam" and verdict("beam.slab_restraint") == "missing"
        value: fb_strong_axis_h
        assume: スラブによる横補剛を確かめられない小梁は、その効果を見込まなかった。
        if_not_met: missing
        needs: [slab, slab_connection, weld_pitch, weld_strength]
      - when: profile == "H"
        value: fb_strong_axis_h
      - when: M_peak == 0
        value: ft_long
        note: 曲げを受けないため、結果に影響しない。
      - when: section.shape == "channel" and section.pairing == "single"
        value: min(fb_torsion, ft_long)
        cite: notice-1024 第1第三号ハ 表1(3)
      - when: section.shape == "channel"
        value: min(fb_torsion, ft_long)
        cite: notice-1024 第1第三号ハ 表1(3)
        assume: 2丁合せの溝形鋼は、1本ずつ横座屈するものとした。
        if_not_met: review
      - review: この断面形状の許容曲げ応力度は扱っていません（圧縮フランジや有効幅の判断が必要です）。
        ask: false

  held_by_slab:
    label: スラブが横座屈を拘束する
    value: kind == "beam" and verdict("beam.slab_restraint") == "pass"

  # An edition with another formula replaces this one; the bracing clause stays on the Notice's.
  fb_strong_axis_h:
    label: H形断面の長期許容曲げ応力度
    symbol: f_bL
    unit: N/mm²
    value: fb_h_section

  fb_h_section:
    label: H形断面の長期許容曲げ応力度
    symbol: f_bL
    unit: N/mm²
    cite: notice-1024 第1第三号ハ 表1(1)
    value: min(max(fb_warping, fb_torsion), ft_long)

  fb_warping:
    label: 横座屈の許容応力度（第1式）
    symbol: f_b1
    unit: N/mm²
    value: F * (2 / 3 - 4 / 15 * (lb / ib) ** 2 / (C * critical_slenderness ** 2))

  fb_torsion:
    label: 横座屈の許容応力度（第2式）
    symbol: f_b2
    unit: N/mm²
    value: fb_constant / (lb * section.depth / Af)

  fb_constant:
    label: 横座屈の式の定数
    unit: N/mm²
    value: 89000

uses:  # ほかのファイルにある名前と、その場所
  Af: materials/sections  # 圧縮フランジの断面積 A_f
  beam.slab_restraint: deck_slab/restraint_beams  # デッキ合成スラブによる小梁の横補剛
  C: stress/moment_gradient  # 曲げモーメント分布による修正係数
  critical_slenderness: stress/allowable  # 限界細長比 Λ
  F: materials/grades  # 基準強度
  ft: stress/allowable  # 許容引張応力度 f_t
  ft_long: stress/allowable  # 長期許容引張応力度 f_tL
  held_as: members/forces  # 設計者が座屈を考えない理由 （行ごとの値）
  ib: materials/sections  # 圧縮フランジと梁せいの1/6からなるT形断面の断面二次半径 i
  lb: stress/unbraced_length  # 圧縮フランジの支点間距離 ℓ_b
  M_peak: stress/moment_checked  # 区間内の最大曲げモーメント（強軸） M_x,max
  My_peak: stress/moment_checked  # 区間内の最大曲げモーメント（弱軸） M_y,max
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  term_factor: stress/allowable  # 長期・短期の倍率 k
