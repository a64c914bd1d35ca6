# 幅厚比の制限を超えても、不適合とせず要判断とする場合。
doubts:
  width_thickness_waived:
    about: width_thickness_waiver
    clauses: member.width_thickness
    when: known(width_thickness_waiver)
    opens: fail
    cite: notice-1791 第2第四号ただし書
    because: 制限値を満たしませんが、規定によらない理由が示されています。その妥当性を判断してください。
    ask:
      下記の部材は、幅厚比の制限値を超えています。規定によらないとする理由について、
      その根拠となる計算または資料をお示しください。

  girder_stays_elastic:
    about: [cantilever, pinned_ends]
    clauses: member.width_thickness
    when: kind == "girder" and (cantilever or end_fixity == "both_pinned")
    opens: fail
    because:
      制限値を満たしませんが、片持ちまたは両端ピンの梁です。
      地震時に塑性化しない梁として除外できるかを判断してください。
    ask: 下記の梁は、幅厚比の制限値を超えています。地震時に塑性化しない梁とする場合は、その根拠をご説明ください。

  box_within_rounded_limit:
    about: grade
    clauses: member.width_thickness
    when: section.shape == "box" and listed(rounded_limit) and max(flange_ratio, web_ratio) <= rounded_limit
    opens: fail
    because:
      告示の式による制限値をわずかに超えますが、一部の資料にある鋼種別の整数の制限値は満たします。
      どちらによるかを判断してください。
    ask: 下記の部材は、告示の式による幅厚比の制限値をわずかに超えています。用いた制限値と、その根拠をご説明ください。

tables:
  rounded_box_limits:
    label: 冷間成形角形鋼管の鋼種別の制限値（告示の式より緩いもの）
    cite: product-data 鋼種別の幅厚比の制限値（出典は一つのみ）
    columns:
      FA: {symbol: k′_A, label: FA の制限値}
      FB: {symbol: k′_B, label: FB の制限値}
      FC: {symbol: k′_C, label: FC の制限値}
    rows:
      BCR295: [30, 34, 43]
      BCP325: [null, 32, 41]
      STKR490: [null, 32, 41]

fields:
  width_thickness_waiver: {of: [column, girder], type: text, label: 幅厚比の規定によらない理由}

uses:  # ほかのファイルにある名前と、その場所
  cantilever: members/fields  # 片持ち （入力）
  end_fixity: girder_bracing/common  # 材端の条件
  flange_ratio: ranks/plate_ratios  # フランジの幅厚比 b/t
  rounded_limit: ranks/width_thickness  # 鋼種別の整数の制限値 k′
  section: members/fields  # 断面 （入力）
  web_ratio: ranks/plate_ratios  # ウェブの幅厚比 d/t
