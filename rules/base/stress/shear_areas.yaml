# せん断を負担する断面積。スカラップとボルト孔を除く。
quantities:
  Aw_at:
    label: せん断を負担する断面積
    symbol: A_w
    unit: cm²
    first:
      - when: known(stated_Aw)
        value: min(stated_Aw, whole_web_area)
      - value: whole_web_area

  Aw_weak_at:
    label: せん断を負担する断面積（弱軸方向）
    symbol: A_wy
    unit: cm²
    first:
      - when: known(stated_Aw_weak)
        value: min(stated_Aw_weak, whole_flange_area)
      - value: whole_flange_area

  whole_web_area:
    label: 欠損を考慮したせん断断面積
    symbol: A_w
    unit: mm²
    first:
      - when: section.shape == "H"
        value: share_left_web * web_depth_left * section.web
      - when: section.shape == "channel"
        value: paired_pieces * share_left_web * web_depth_left * section.web
      - when: section.shape == "box" and section.web != section.flange
        value: 2 * share_left_web * web_depth_left * section.web
      - when: profile == "closed"
        value: share_left_web * A * section.depth / (section.depth + section.width)
      - review: この断面形状のせん断応力度は扱っていません。
        ask: false

  whole_flange_area:
    label: 欠損を考慮したせん断断面積（弱軸方向）
    symbol: A_wy
    unit: mm²
    first:
      - when: section.shape in ["H", "channel"]
        value: share_left_flange * paired_pieces * 2 * Af / 1.5
      - when: section.shape == "box" and section.web != section.flange
        value: share_left_flange * 2 * (section.width - 2 * section.web) * section.flange
      - when: profile == "closed"
        value: share_left_flange * A * section.width / (section.depth + section.width)
      - review: この断面形状のせん断応力度は扱っていません。
        ask: false

  paired_pieces:
    label: 材の本数
    symbol: n
    cases:
      - when: section.pairing == "single"
        value: 1
      - value: 2

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  Af: materials/sections  # 圧縮フランジの断面積 A_f
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  share_left_flange: stress/station_section  # フランジの有効な割合 η_flange
  share_left_web: stress/station_section  # ウェブの有効な割合 η_web
  stated_Aw: members/forces  # 設計者のせん断断面積 （行ごとの値）
  stated_Aw_weak: members/forces  # 設計者のせん断断面積（弱軸） （行ごとの値）
  web_depth_left: stress/station_section  # ウェブの有効せい h_w
