clauses:
  building.wind_faces:
    title: 壁面と屋根面の風圧力
    summary:
      各面の風圧力は、速度圧に風力係数 Cf = Cpe − Cpi を乗じて求める。独立上家は表の Cf による。
    cite:
      - bsl-order 第87条第1項、第4項
      - notice-1454 第3第1項 表1〜表3、表5、表6
    applies: {kind: building}
    provisos:
      - when: not known(wind_faces)
        verdict: not_applicable
        because: 面ごとの風圧力の入力がありません。
    checks:
      - label: 正圧
        rows: faces_in_wind
        cases:
          - {when: greatest_Cf > 0, require: face_push >= printed_share * push}
          - {verdict: not_applicable, because: この面には生じません。}
      - label: 負圧
        rows: faces_in_wind
        cases:
          - {when: least_Cf < 0, require: face_pull >= printed_share * pull}
          - {verdict: not_applicable, because: この面には生じません。}
    let:
      push: {label: 正圧, symbol: w_+, unit: N/m², value: greatest_Cf * velocity_pressure}
      pull: {label: 負圧, symbol: w_-, unit: N/m², value: -least_Cf * velocity_pressure}
    doubts:
      - opens: fail
        unless:
          any_over(faces_in_wind,
            known(face_push) and face_push < push / 2 or known(face_pull) and face_pull < pull / 2)
        cite: bsl-order 第87条第3項、第4項
        because:
          表の風力係数による値を下回ります。内圧の扱い、遮へいによる低減、風洞試験を確かめてください。
        ask:
          風圧力が、告示の表の風力係数による値を下回っています。内圧の扱い、遮へいによる低減、
          風洞試験の有無をご説明ください。
    values: {face: face, greatest_Cf: greatest_Cf, least_Cf: least_Cf, push: push, pull: pull}

quantities:
  greatest_Cf:
    label: 風力係数の最大値
    symbol: C_f+
    cases:
      - when: free_roof
        value:
          (1 - free_roof_pitch) * free_roofs[face_kind].low_push
          + free_roof_pitch * free_roofs[face_kind].high_push
      - value: greatest_Cpe - enclosures[enclosure].least

  least_Cf:
    label: 風力係数の最小値
    symbol: C_f-
    cases:
      - when: free_roof
        value:
          (1 - free_roof_pitch) * free_roofs[face_kind].low_pull
          + free_roof_pitch * free_roofs[face_kind].high_pull
      - value: least_Cpe - enclosures[enclosure].greatest

  greatest_Cpe:
    label: 外圧係数の最大値
    symbol: C_pe+
    cite: notice-1454 第3第1項 表3
    first:
      - {when: face_kind != "windward_roof" or face_slope < 10, value: least_Cpe}
      - {when: face_slope <= 30, value: 0.2 * (face_slope - 10) / 20}
      - {when: face_slope <= 45, value: 0.2 + 0.2 * (face_slope - 30) / 15}
      - value: 0.4 + 0.4 * (face_slope - 45) / 45

  least_Cpe:
    label: 外圧係数の最小値
    symbol: C_pe-
    cite: notice-1454 第3第1項 表1〜表3
    first:
      - {when: face_kind == "windward_wall", value: 0.8 * face_kz}
      - {when: face_kind == "side_wall_edge", value: -0.7}
      - {when: face_kind == "other_wall", value: -0.4}
      - {when: face_kind == "flat_roof_edge", value: -1.0}
      - {when: face_kind == "other_roof", value: -0.5}
      - {when: face_slope <= 30, value: "-1.0 + 0.7 * max(face_slope - 10, 0) / 20"}
      - value: -0.3 + 0.3 * (min(face_slope, 45) - 30) / 15

  face_kz:
    label: 風圧力の高さ方向の分布係数
    symbol: k_z
    cite: {source: notice-1454, at: 第3第2項, confirmed: secondary}
    cases:
      - when: wind_height <= terrains[terrain].base
        value: 1
      - value: (max(face_height, terrains[terrain].base) / wind_height) ** (2 * terrains[terrain].power)

  free_roof:
    label: 独立上家
    value: listed(free_roofs[face_kind].low_push)

  free_roof_pitch:
    label: 勾配 10 度から 30 度の間の位置
    symbol: t
    first:
      - when: face_slope > 30
        review: 勾配が 30 度を超える独立上家は、告示の表にありません。
      - value: max(face_slope - 10, 0) / 20

tables:
  enclosures:
    label: 内圧係数
    cite: notice-1454 第3第1項 表5
    columns:
      least: {symbol: C_pi-, label: 内圧係数の最小値}
      greatest: {symbol: C_pi+, label: 内圧係数の最大値}
    rows:
      closed: [-0.2, 0]
      open_windward: [0.6, 0.6]
      open_leeward: [-0.4, -0.4]

  free_roofs:
    label: 独立上家の風力係数
    cite: notice-1454 第3第1項 表6
    columns:
      low_push: {symbol: C_10+, label: 10 度以下（正）}
      low_pull: {symbol: C_10-, label: 10 度以下（負）}
      high_push: {symbol: C_30+, label: 30 度（正）}
      high_pull: {symbol: C_30-, label: 30 度（負）}
    rows:
      gable_windward: [0.6, -1.0, 0.9, -0.5]
      gable_leeward: [0.2, -0.8, 0.0, -1.5]
      wing_windward: [0.6, -1.0, 0.4, -1.2]
      wing_leeward: [0.2, -0.8, 0.8, -0.3]

rows:
  faces_in_wind: {label: 風を受ける面, table: wind_faces}

fields:
  enclosure:
    of: [project]
    type: choice
    label: 建築物の型式（風力係数）
    choices:
      closed: 閉鎖型
      open_windward: 開放型（風上開放）
      open_leeward: 開放型（風下開放）
  wind_faces:
    of: [project]
    type: rows
    label: 計算書の面ごとの風圧力
    help: 構造骨組用の値。外装材用のピーク風力係数は扱いません。
    columns:
      face: {type: text, required: true, label: 名称}
      face_kind:
        type: choice
        required: true
        label: 部位
        choices:
          windward_wall: 風上壁面
          side_wall_edge: 側壁面の風上端部から 0.5a の領域
          other_wall: その他の側壁面と風下壁面
          flat_roof_edge: 陸屋根の風上端部から 0.5a の領域
          windward_roof: 勾配屋根の風上面
          other_roof: その他の陸屋根面と勾配屋根の風下面
          gable_windward: 独立上家（切妻）の風上屋根
          gable_leeward: 独立上家（切妻）の風下屋根
          wing_windward: 独立上家（翼型）の風上屋根
          wing_leeward: 独立上家（翼型）の風下屋根
      face_slope: {unit: °, symbol: θ, range: [0, 90], label: 屋根勾配}
      face_height: {unit: mm, symbol: Z, range: [100, 100000], label: 壁面の地盤面からの高さ}
      face_push: {unit: N/m², symbol: w_d+, range: [0, 50000], label: 計算書の正圧}
      face_pull: {unit: N/m², symbol: w_d-, range: [0, 50000], label: 計算書の負圧の大きさ}

uses:  # ほかのファイルにある名前と、その場所
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
  terrain: loads/wind_pressure  # 地表面粗度区分 （入力）
  terrains[]: loads/wind_pressure  # 地表面粗度区分ごとの数値
  velocity_pressure: loads/wind_pressure  # 速度圧 q
  wind_height: loads/wind_pressure  # 建築物の高さと軒の高さの平均 H
