# SN 材のH形断面の梁は、実務ではフランジとウェブの相関式でも種別を定める。
# 告示の表にはない方法なので、表では不適合でも相関式を満たせば、要判断とする。
# 係数は、第三者の実装一つでのみ確認した。柱の係数は確認できず、収録していない。
doubts:
  rank_by_interaction:
    about: grade
    clauses: member.width_thickness
    when: sn_girder and (plate_interaction_FA <= 1 or required_rank != "FA" and plate_interaction_FB <= 1)
    opens: fail
    cite: {source: commentary, at: SN材の幅厚比の相関式, confirmed: secondary}
    because:
      告示の表の制限値は超えますが、SN材の梁に用いられるフランジとウェブの相関式は満たします。
      相関式によることが計算書に示されているかを確かめてください。
    ask:
      下記の梁は、告示の表による幅厚比の制限値を超えています。フランジとウェブの相関式による場合は、
      その検討をお示しください。

tables:
  interaction_flange:
    label: SN材のH形断面の梁の幅厚比の係数（フランジ）
    cite: {source: commentary, at: SN材の幅厚比の相関式, confirmed: secondary}
    columns:
      FA: {symbol: k_fA, label: FA の係数}
      FB: {symbol: k_fB, label: FB の係数}
    rows:
      400: [22, 27]
      490: [26, 33]

  interaction_web:
    label: SN材のH形断面の梁の幅厚比の係数（ウェブ）
    cite: {source: commentary, at: SN材の幅厚比の相関式, confirmed: secondary}
    columns:
      FA: {symbol: k_wA, label: FA の係数}
      FB: {symbol: k_wB, label: FB の係数}
    rows:
      400: [144, 175]
      490: [118, 147]

parameters:
  high_rank: {FA: FA, FB: FB}

quantities:
  plate_interaction(high_rank):
    label: 幅厚比の相関式の検定比（{high_rank}）
    symbol: ρ_{high_rank}
    value:
      max(sqrt((flange_ratio / interaction_flange[strength_class].high_rank) ** 2
          + (web_ratio / interaction_web[strength_class].high_rank) ** 2), web_ratio / 100)
      * sqrt(max(flange_F, web_F) / 98 N/mm²)

  sn_girder:
    label: SN 材（B 種・C 種）のH形断面の大梁
    value:
      kind == "girder" and profile == "H" and grade_of_web == grade
      and grade in ["SN400", "SN400B", "SN400C", "SN490", "SN490B", "SN490C"]

uses:  # ほかのファイルにある名前と、その場所
  flange_F: materials/plate_strength  # フランジの基準強度 F_flange
  flange_ratio: ranks/plate_ratios  # フランジの幅厚比 b/t
  grade: members/fields  # 鋼種 （入力）
  grade_of_web: materials/plate_strength  # ウェブの鋼種
  profile: materials/sections  # 断面の種類
  required_rank: ranks/width_thickness  # 必要な種別
  strength_class: materials/strength_classes  # 鋼材の強度区分
  web_F: materials/plate_strength  # ウェブの基準強度 F_web
  web_ratio: ranks/plate_ratios  # ウェブの幅厚比 d/t
