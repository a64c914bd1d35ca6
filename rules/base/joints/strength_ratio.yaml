clauses:
  joint.strength_ratio:
    title: 冷間成形角形鋼管柱の柱梁耐力比
    summary:
      梁が柱より先に降伏するよう、ルート2では、
      各接合部で柱の曲げ耐力の和を梁の曲げ耐力の和の 1.5 倍以上とする。ルート3の STKR 柱も同じである。
      ルート3の BCR・BCP 柱は、階ごとに崩壊形を判定する。
    cite:
      - notice-1791 第2第三号イ
      - notice-594 第4第三号ロ
    applies: {kind: joint, route: [1-2, 1-3, "2", "3"], top_of_building: false, column_base: false}
    provisos:
      - when: not (uses_route_2 or uses_route_3)
        verdict: not_applicable
        because: ルート2でもルート3でもありません。
      - when: count(joint_columns) == 0
        verdict: missing
        needs: joint_columns
        because: 接合部の柱が挙げられていません。
      - when: not cold_formed
        verdict: not_applicable
        because: 厚さ 6 mm 以上の冷間成形角形鋼管の柱がありません。
      - when: by_floor and known(joint_in_storey)
        verdict: not_applicable
        because: ルート3の BCR・BCP 柱は、階ごとの崩壊形の判定で検定します。
      - when: known(joint_irregular) and joint_irregular
        verdict: review
        because:
          この節点には、鉄骨でない部材、通し材、半剛の材端、斜めの梁、節点の近くで終わる部材、剛接合の小梁、
          または材端条件をモデルから変えた部材があります。材端の耐力の単純な和では判定できません。
        ask: false
    cases:
      - when: by_floor
        require: columns >= max(mechanism_demand(direction) for each direction)
      - when: not by_floor and girders == 0
        verdict: pass
        because: この規定の対象となる方向に、剛接合の大梁がありません。
      - when: not by_floor and girders > 0 and not weak_anyway
        require: strength_ratio >= 1.5
      - when: not by_floor and girders > 0 and weak_anyway
        require: unloaded_ratio >= 1.5
    let:
      strength_ratio: {label: 柱梁耐力比, symbol: ΣM_pc/ΣM_pb, value: columns / girders}
      unloaded_ratio: {label: 軸力がないときの柱梁耐力比, symbol: ΣM_pc0/ΣM_pb, value: unloaded / girders}
      girders:
        label: 梁の曲げ耐力の和（大きい方向）
        symbol: ΣM_pb
        unit: kN·m
        first:
          - when: all(covered(direction) for each direction)
            value: max(girders(direction) for each direction)
          - when: covered_x
            value: girders_x
          - value: girders_y
      girders(direction):
        label: 梁の曲げ耐力の和（{direction}）
        symbol: ΣM_pb{direction}
        unit: kN·m
        value: joint_girders_moment(direction)
      columns: {label: 柱の曲げ耐力の和, symbol: ΣM_pc, unit: kN·m, value: joint_columns_moment}
      cold_formed: {label: 厚さ 6 mm 以上の冷間成形角形鋼管の柱がある, value: cold_formed_joint}
      covered(direction):
        label: 接合部ごとに確かめる方向（{direction}）
        value:
          route_along(direction) == "2"
          or route_along(direction) == "3" and any_over(columns_at_joint, forming == "stkr")
      by_floor: {label: 階ごとに判定する, value: not any(covered(direction) for each direction)}
      required: {label: 柱に必要な曲げ耐力の和, symbol: M_req, unit: kN·m, value: 1.5 * girders}
      unloaded:
        label: 軸力がないときの柱の曲げ耐力の和
        symbol: ΣM_pc0
        unit: kN·m
        value: sum_over(columns_at_joint, column_plastic_moment)
      weak_anyway:
        label: 軸力によらず不足する
        value: known(required) and known(unloaded) and required > unloaded
    doubts:
      - when: known(box_column_study)
        opens: fail
        because: 規定は満たしませんが、特別な調査・研究が示されています。その妥当性を判断してください。
        ask: 下記は規定を満たしていません。根拠とされた特別な調査・研究の内容をお示しください。
      - opens: fail
        when: by_floor
        because:
          この接合部では柱が先に降伏します。階全体で局部崩壊形となるなら、
          柱の耐力を低減した保有水平耐力でも必要値を満たすことを確かめてください。
        ask:
          下記の接合部では、柱の曲げ耐力の和が、
          梁の耐力の 1.5 倍とパネルの耐力の 1.3 倍のうち小さい方に足りません。階の崩壊形の判定と、
          局部崩壊形となる場合は柱の耐力を低減した保有水平耐力の検討をお示しください。
      - opens: fail
        when: not uses_route_2
        because:
          ルート3でも、STKR 柱は柱梁耐力比 1.5 以上とするとされています。
          この規定は告示の本文で確認していないため、告示で確かめてください。
        ask: false
        cite: notice-594 第4第三号ロ
    notes:
      - interpretation:
          告示は「材端に生じうる最大の曲げモーメント」の式を定めていない。梁は F·Zp、
          柱は軸力で低減した F·Zp とし、2 方向を別々に確かめる。スラブの合成効果と斜め方向の入力は含めない。
          軸力を無視しても不足するときは、その比 ΣMpc0/ΣMpb で判定する。
      - condition:
          柱の地震時軸力には、
          長期軸力に地震力による軸力の 1.5 倍を加えた値を与えること（第三者の実装が引くマニュアルによる）。
      - note:
          最上階の柱頭と1階の柱脚は対象外である。地階がある建物では、
          1階の柱脚の接合部を「最下階の柱脚」と指定する。
        only: [fail, review]
    values:
      {girders(direction): girders(direction), required: required, columns: columns,
       unloaded: unloaded, strength_ratio: strength_ratio}

uses:  # ほかのファイルにある名前と、その場所
  box_column_study: joints/cold_formed  # 冷間成形角形鋼管の規定によらない調査・研究 （入力）
  cold_formed_joint: joints/end_moments  # 厚さ 6 mm 以上の冷間成形角形鋼管の柱がある
  column_base: members/frame_fields  # 最下階の柱脚 （入力）
  column_plastic_moment: joints/end_moments  # 軸力がないときの柱の全塑性曲げモーメント M_pc0
  columns_at_joint[]: joints/end_moments  # 接合部の柱
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  forming: joints/cold_formed  # 冷間成形角形鋼管の種別
  joint_columns: members/frame_fields  # 節点に接続する柱 （入力）
  joint_columns_moment: joints/end_moments  # 柱の曲げ耐力の和 ΣM_pc
  joint_girders_moment_x: joints/end_moments  # 梁の曲げ耐力の和（X方向） ΣM_pbx
  joint_girders_moment_y: joints/end_moments  # 梁の曲げ耐力の和（Y方向） ΣM_pby
  joint_in_storey: joints/cold_formed_route_3  # 属する階が分かっている （入力）
  joint_irregular: members/frame_fields  # 材端の和で表せない節点 （入力）
  mechanism_demand_x: joints/cold_formed_route_3  # 梁またはパネルの耐力による値（X方向） M_reqx
  mechanism_demand_y: joints/cold_formed_route_3  # 梁またはパネルの耐力による値（Y方向） M_reqy
  route: project  # 耐震計算ルート （入力）
  route_along_x: routes/directions  # 耐震計算ルート（X方向）
  route_along_y: routes/directions  # 耐震計算ルート（Y方向）
  top_of_building: members/frame_fields  # 最上階の柱頭 （入力）
  uses_route_2: routes/directions  # ルート2の方向がある
  uses_route_3: routes/directions  # ルート3の方向がある
