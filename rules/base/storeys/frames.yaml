clauses:
  storey.rigidity_centre:
    title: 重心・剛心とねじり剛性
    summary:
      重心は長期軸力から、剛心は各構面の水平剛性から求める。弾力半径は、剛心まわりのねじり剛性を
      水平剛性で割った値の平方根とする。
    cite:
      - bsl-order 第82条の6第二号ロ
      - {source: notice-594, at: 第5, confirmed: secondary}
    applies: {kind: storey, basement: false, penthouse: false}
    provisos:
      - when: not known(storey_frames)
        verdict: not_applicable
        because: 構面ごとの剛性の入力がありません。
    require: eccentricity_ratio(direction) + 0.005 >= found(direction) for each direction
    let:
      mass_centre(direction):
        label: 重心の位置（{direction}加力）
        symbol: g_{direction}
        unit: m
        value:
          sum_over(frames_of_storey, frame_counts(direction) * frame_axial * frame_position)
          / sum_over(frames_of_storey, frame_counts(direction) * frame_axial)
      rigidity_centre(direction):
        label: 剛心の位置（{direction}加力）
        symbol: s_{direction}
        unit: m
        value:
          sum_over(frames_of_storey, frame_counts(direction) * frame_stiffness * frame_position)
          / frames_stiffness(direction)
      torsional_stiffness:
        label: 剛心まわりのねじり剛性
        symbol: K_R
        unit: kN·m
        value:
          sum(sum_over(frames_of_storey,
            frame_counts(direction) * frame_stiffness * (frame_position - rigidity_centre(direction)) ** 2)
            for each direction)
      found(direction):
        label: 構面から求めた偏心率（{direction}加力）
        symbol: R_ef{direction}
        value:
          abs(mass_centre(direction) - rigidity_centre(direction))
          / sqrt(torsional_stiffness / frames_stiffness(direction))
    doubts:
      - opens: fail
        when: true
        because:
          計算書の偏心率が、構面の剛性と軸力から求めた値を下回ります。重心、剛心と主軸の向きを確かめてください。
        ask:
          計算書の偏心率が、構面の剛性と軸力から求めた値を下回っています。根拠をお示しいただくか、
          図書を補正してください。
    values: {KR: torsional_stiffness, Re(direction): found(direction)}

  storey.drift_method:
    title: 層間変形角の算定に用いた地震力
    summary:
      層間変位は令第88条第1項の地震力で求める。その最大値は、層せん断力を階の水平剛性で割った値を下回らない。
    cite:
      - bsl-order 第82条の2
      - bsl-regulation 第1条の3 表三 層間変形角計算書
    applies: {kind: storey, basement: false}
    provisos:
      - when: not known(storey_frames)
        verdict: not_applicable
        because: 構面ごとの剛性の入力がありません。
    require: storey_angle(direction) >= printed_share * least_angle(direction) for each direction
    let:
      least_angle(direction):
        label: 剛性から求めた層間変形角（{direction}）
        symbol: γ_K{direction}
        value: statutory_shear(direction) / frames_stiffness(direction) / storey_height
    doubts:
      - opens: fail
        when: true
        because:
          計算書の層間変形角が、層せん断力と剛性から求めた値を下回ります。算定に用いた地震力を確かめてください。
        ask:
          計算書の層間変形角が、層せん断力と剛性から求めた値を下回っています。根拠をお示しいただくか、
          図書を補正してください。
    values: {least(direction): least_angle(direction)}

quantities:
  frame_counts(direction):
    label: "{direction}の構面（1 または 0）"
    symbol: c_{direction}
    cases:
      - {when: frame_direction == direction, value: 1}
      - value: 0

  frames_stiffness(direction):
    label: 階の水平剛性（{direction}）
    symbol: ΣK_{direction}
    unit: kN/mm
    first:
      - when: not any_over(frames_of_storey, frame_direction == direction)
        needs: storey_frames
        note: 両方向の構面が必要です。
      - value: sum_over(frames_of_storey, frame_counts(direction) * frame_stiffness)

rows:
  frames_of_storey: {label: 構面, table: storey_frames}

fields:
  storey_frames:
    of: [storey]
    type: rows
    label: 構面ごとの剛性と軸力
    help:
      通りごとに一行。すべての柱が、各方向で一つの構面に入るようにします。モデルと床荷重があれば不要です。
    columns:
      frame_name: {type: text, required: true, label: 通り}
      frame_direction: {type: choice, required: true, label: 架構の方向, choices: {x: X方向, y: Y方向}}
      frame_position:
        unit: mm
        symbol: p
        range: [-1000000, 1000000]
        label: 構面に直交する向きの座標
      frame_stiffness: {unit: kN/mm, symbol: K, range: [0, 1000000], label: 構面の水平剛性}
      frame_axial: {unit: kN, symbol: N, range: [0, 10000000], label: 柱の長期軸力の和}

uses:  # ほかのファイルにある名前と、その場所
  basement: storeys/fields  # 地階 （入力）
  eccentricity_ratio_x: storeys/eccentricity  # 偏心率（X方向加力） R_ex
  eccentricity_ratio_y: storeys/eccentricity  # 偏心率（Y方向加力） R_ey
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  printed_share: loads/rounding  # 計算書の端数処理を見込む係数 κ
  statutory_shear_x: loads/seismic_shear  # 令第88条の地震層せん断力（X方向） Q_x
  statutory_shear_y: loads/seismic_shear  # 令第88条の地震層せん断力（Y方向） Q_y
  storey_angle_x: storeys/drift  # 層間変形角（X方向） γ_x
  storey_angle_y: storeys/drift  # 層間変形角（Y方向） γ_y
  storey_height: storeys/fields  # 階高 h （入力）
