# 柱脚の形式と耐力が、その上の階の Ds に及ぼす影響。
quantities:
  stands_on_bases:
    label: 柱脚のある階
    first:
      - {when: not known(storeys_below), needs: storey_order}
      - value: not any_over(lower_storeys, not basement and not concrete_storey)

  bases_cast_in:
    label: モデルの柱脚がすべて根巻きまたは埋込み形式
    value:
      known(storey_columns) and count(storey_columns) > 0
      and not any_over(columns_of_storey, not known(model_base) or model_base == "exposed")

  listed_bases_sound:
    label: 入力された柱脚がすべて保有耐力接合
    value:
      any_over(bases_for_Ds, true)
      and not any_over(bases_for_Ds, not (known(base_is_full_strength) and base_is_full_strength))

  some_base_weak:
    label: 保有耐力接合でない柱脚がある
    value: any_over(bases_for_Ds, known(base_is_full_strength) and not base_is_full_strength)

  anchors_all_ductile:
    label: アンカーボルトがすべて伸び能力をもつ
    first:
      - when: any_over(bases_for_Ds, known(anchor_stretches) and not anchor_stretches)
        value: false
      - when: known(ductile_anchors) or not any_over(bases_for_Ds, base_form == "exposed")
        value: ductile_anchors
      - value: not any_over(bases_for_Ds, base_form == "exposed" and not anchor_stretches)

doubts:
  bases_not_as_stated:
    about: bases_full_strength
    clauses: [storey.ultimate_capacity, storey.structural_factor]
    when: known(bases_full_strength) and bases_full_strength and stands_on_bases and some_base_weak
    because: 柱脚による Ds の割増しは不要とされていますが、保有耐力接合でない露出柱脚の入力があります。
    ask: false

rows:
  bases_for_Ds: {label: 柱脚, kind: column_base}

fields:
  bases_full_strength:
    of: [project]
    type: flag
    label: 柱脚による Ds の割増しは不要
    help: 保有耐力接合の露出柱脚、根巻き柱脚、埋込み柱脚なら「はい」とします。
  ductile_anchors:
    of: [project]
    type: flag
    label: 露出柱脚のアンカーボルトに伸び能力がある
    help: JIS B 1220 の ABR・ABM など。

uses:  # ほかのファイルにある名前と、その場所
  anchor_stretches: bases/anchors  # 伸び能力のあるアンカーボルト（ABR、ABM）
  base_form: bases/fields  # 柱脚の形式
  base_is_full_strength: bases/ultimate  # 保有耐力接合の柱脚
  basement: storeys/fields  # 地階 （入力）
  columns_of_storey[]: capacity/groups  # 柱
  concrete_storey: storeys/order  # 鉄骨造でない階 （入力）
  lower_storeys[]: storeys/order  # 下の階
  model_base: members/frame_fields  # モデルの柱脚形式 （入力）
  storey_columns: capacity/groups  # この階の柱 （入力）
  storeys_below: storeys/order  # 下にある階 （入力）
