clauses:
  storey.penthouse:
    title: 屋上から突出する部分の地震力
    summary:
      4階建て以上または高さ 20 m 超の建築物では、屋上から 2 m を超えて突出する部分を、
      水平震度 1.0Z 以上で計算する。
    cite: notice-594 第2第三号ハ
    applies: {kind: storey, penthouse: true}
    provisos:
      - when:
          not tall_building
          and not (known(building_height) and (known(storeys_above_ground) or known(model_storeys)))
        verdict: missing
        needs: [storeys_above_ground, building_height]
        because:
          4階建て以上または高さ 20 m 超かどうかが分かりません。
      - when: not projecting_penthouse
        verdict: not_applicable
        because: 4階建て以上または高さ 20 m 超の建築物の、2 m を超える突出部ではありません。
    require: design_shear(direction) >= printed_share * penthouse_shear for each direction
    doubts:
      - when: true
        because:
          水平震度 1.0Z を満たします。この規定は告示の本文で確認していないため、告示で確かめてください。
        ask: false
      - opens: fail
        when: true
        because:
          水平震度 1.0Z に足りません。別に局部震度で検討しているかを確かめてください。
          この規定は告示の本文で確認していません。
        ask: 塔屋の設計用の層せん断力が、水平震度 1.0Z による値に足りません。局部震度による検討をお示しください。
    notes:
      - condition: 屋外階段など、外壁から突出する部分は別に確かめること。
    values: {required: penthouse_shear, stated(direction): design_shear(direction)}

quantities:
  tall_building:
    label: 地階を除く階数が 4 以上、または高さが 20 m を超える
    cite: notice-594 第2第三号ロ、ハ
    value:
      known(storeys_above_ground) and storeys_above_ground >= 4 or storeys_listed >= 4
      or known(building_height) and building_height > 20 m

  projecting_penthouse:
    label: 局部震度による塔屋
    cite: notice-594 第2第三号ハ
    value: penthouse and tall_building and not (known(storey_height) and storey_height <= 2 m)

  penthouse_shear:
    label: 水平震度 1.0Z による層せん断力
    symbol: Q_PH
    unit: kN
    cite: notice-594 第2第三号ハ
    value: 1.0 * zone_factor * carried_weight

uses:  # ほかのファイルにある名前と、その場所
  building_height: routes/fields  # 建築物の高さ H （入力）
  carried_weight: loads/seismic_weight  # その階が支える重量 W_i
  design_shear_x: loads/seismic_shear  # 計算書の地震層せん断力（X方向） Q_dx （入力）
  design_shear_y: loads/seismic_shear  # 計算書の地震層せん断力（Y方向） Q_dy （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  model_storeys: members/frame_fields  # モデルで鉄骨柱が立つ階の数 （入力）
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
  storey_height: storeys/fields  # 階高 h （入力）
  storeys_above_ground: routes/fields  # 地階を除く階数 n_s （入力）
  storeys_listed: storeys/table  # 層の表にある地上の階の数 n
  zone_factor: loads/zone  # 地震地域係数 Z （入力）
