clauses:
  building.wind_overturning:
    title: 暴風時の転倒
    summary: 暴風時の転倒や柱の引抜きは、実況に応じて積載荷重を減らして検討する。
    cite: bsl-order 第82条第二号 表 備考
    applies: {kind: building}
    provisos:
      - when: not known(steadying_weight) or storeys_listed == 0
        verdict: not_applicable
        because: 転倒に抵抗する重量と層の表の入力がないため、検定していません。
    require: wind_moment(direction) <= resistance(direction) for each direction
    let:
      wind_moment(direction):
        label: 風による転倒モーメント（{direction}）
        symbol: M_w{direction}
        unit: kN·m
        value: sum_over(all_storeys, wall_wind_force(direction) * (storey_top - storey_rise / 2))
      resistance(direction):
        label: 自重による抵抗モーメント（{direction}）
        symbol: M_R{direction}
        unit: kN·m
        value:
          (steadying_weight - roof_wind_suction * max_over(all_storeys, wind_width_x * wind_width_y))
          * plan_depth(direction) / 2
      plan_depth(direction):
        label: 風の方向の奥行（{direction}）
        symbol: D_{direction}
        unit: m
        first:
          - only_for: {direction: x}
            value: min_over(all_storeys, wind_width_y)
          - only_for: {direction: y}
            value: min_over(all_storeys, wind_width_x)
    doubts:
      - opens: fail
        when: true
        because: 自重だけでは転倒に抵抗できません。杭の引抜き抵抗などによる検討を確かめてください。
        ask:
          当方の略算では、風圧力による転倒に自重だけでは抵抗できません。
          暴風時の転倒に対する検討をお示しください。
    notes:
      - interpretation:
          重心が平面の中央にある剛体として検定する。個々の柱の引抜きは、柱脚と基礎の検討で確かめること。
    values: {moment(direction): wind_moment(direction), resistance(direction): resistance(direction)}

fields:
  steadying_weight:
    of: [project]
    unit: kN
    symbol: W_0
    range: [0.1, 100000000]
    label: 転倒に抵抗する重量
    help: 基礎を含む固定荷重に、実況に応じて減らした積載荷重を加えた値。

uses:  # ほかのファイルにある名前と、その場所
  all_storeys[]: storeys/table  # 層
  roof_wind_suction: loads/wind_force  # 屋根の吹上げ p_u
  storey_rise: storeys/order  # 地上の階の階高 h_j
  storey_top: storeys/order  # 階の上の床の地盤面からの高さ Z
  storeys_listed: storeys/table  # 層の表にある地上の階の数 n
  wall_wind_force_x: loads/wind_force  # その階の壁面が受ける風圧力（X方向） P_wx
  wall_wind_force_y: loads/wind_force  # その階の壁面が受ける風圧力（Y方向） P_wy
  wind_width_x: loads/wind_force  # 見付幅（X方向の風） B_x （入力）
  wind_width_y: loads/wind_force  # 見付幅（Y方向の風） B_y （入力）
