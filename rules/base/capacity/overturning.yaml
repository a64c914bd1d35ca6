clauses:
  building.overturning:
    title: 塔状比が 4 を超える建築物の転倒
    summary:
      ルート3で塔状比が 4 を超えるときは、標準せん断力係数 0.3 以上の地震力、
      または保有水平耐力に相当する地震力に対して、地盤と杭が極限支持力に達しないことを確かめる。
    cite: notice-594 第4第五号
    applies: {kind: building}
    provisos:
      - when: not (known(uses_route_3) and uses_route_3)
        verdict: not_applicable
        because: ルート3の指定がありません。
      - when: not known(slimness) and storeys_listed == 0
        verdict: not_applicable
        because: 塔状比と層の表の入力がありません。
      - when: slimness <= 4
        verdict: not_applicable
        because: 塔状比が 4 以下です。
      - when: not known(overturning_resistance) or storeys_listed == 0
        verdict: review
        because:
          塔状比が 4 を超えています。計算書の転倒の検討を確かめてください。
          この規定は告示の本文で確認していません。
        ask: false
    require: overturning_moment <= overturning_resistance
    let:
      slimness:
        label: 塔状比
        symbol: H/B
        first:
          - when: known(aspect_ratio) or not known(model_height / model_width)
            value: aspect_ratio
          - value: model_height / model_width
            assume:
              塔状比は、モデルの柱の全高を、最下階の柱の並びの短い方の幅で割って求めた。
      overturning_moment:
        label: 標準せん断力係数 0.3 による転倒モーメント
        symbol: M_OT
        unit: kN·m
        value: 0.3 * zone_factor * Rt * sum_over(all_storeys, Ai * carried_weight * storey_rise)
    doubts:
      - when: true
        because:
          転倒モーメントは抵抗モーメント以下です。この規定は告示の本文で確認していないため、
          告示で確かめてください。
        ask: false
      - opens: fail
        when: true
        because:
          転倒モーメントが抵抗モーメントを超えます。保有水平耐力時の地震力で検討しているかを確かめてください。
          この規定は告示の本文で確認していません。
        ask:
          標準せん断力係数を 0.3 として当方で求めた転倒モーメントが、抵抗モーメントを超えています。
          転倒の検討と、それに用いた地震力をお示しください。
    values: {aspect_ratio: slimness, moment: overturning_moment, resistance: overturning_resistance}

fields:
  model_width:
    of: [project]
    unit: mm
    symbol: B_m
    from_model: true
    label: モデルの最下階の柱の並びの、短い方の幅
  overturning_resistance:
    of: [project]
    unit: kN·m
    symbol: M_R
    range: [1, 1000000000]
    label: 地盤・杭の極限支持力による転倒抵抗モーメント
    help: 塔状比が 4 を超える方向について、圧縮側と引抜き側のうち小さい方。

uses:  # ほかのファイルにある名前と、その場所
  Ai: loads/seismic_shear  # 地震層せん断力係数の高さ方向の分布 A_i
  all_storeys[]: storeys/table  # 層
  aspect_ratio: routes/fields  # 塔状比 H/B （入力）
  carried_weight: loads/seismic_weight  # その階が支える重量 W_i
  model_height: members/frame_fields  # モデルの鉄骨柱の最下端から最上端までの高さ H_m （入力）
  Rt: loads/period  # 振動特性係数 R_t
  storey_rise: storeys/order  # 地上の階の階高 h_j
  storeys_listed: storeys/table  # 層の表にある地上の階の数 n
  uses_route_3: routes/directions  # ルート3の方向がある
  zone_factor: loads/zone  # 地震地域係数 Z （入力）
