clauses:
  brace_end.full_strength:
    title: ブレース端部の保有耐力接合
    summary: 水平力を負担するブレースの軸部が降伏するまで、端部と接合部が破断しないようにする。
    cite:
      - notice-1791 第2第二号
      - notice-593 第一号イ(4)、ロ(4)
      - {source: commentary, at: 保有耐力接合（筋かい）, confirmed: unverified}
    applies: {kind: brace_end}
    require:
      - {that: required <= net_strength, label: 軸部の有効断面}
      - {that: required <= joint_strength, label: 接合部}
    let:
      margin: {label: 安全率, symbol: α, cite: {source: commentary, confirmed: unverified}, value: 1.2}
      fracture_stress: {label: 破断応力度, symbol: σ_u, unit: N/mm², value: breaking_stress}
      required: {label: 必要な破断耐力, symbol: P_req, unit: kN, value: margin * A * F}
      net_strength:
        label: 軸部の有効断面の破断耐力
        symbol: P_n
        unit: kN
        first:
          - when:
              known(bolted_end_area)
              and not (known(effective_end_area) and effective_end_area <= bolted_end_area)
            value: bolted_end_area * fracture_stress
            assume: ブレース端部の有効断面積は、ボルト孔と突出脚の無効部分を除いて求めた（式は未確認）。
            if_not_met: review
          - value: effective_end_area * fracture_stress
      joint_strength:
        label: 接合部の破断耐力
        symbol: P_u
        unit: kN
        first:
          - when:
              known(end_fracture_strength)
              and not (known(bolted_end_strength) and bolted_end_strength < end_fracture_strength)
            value: end_fracture_strength
          - when: known(end_bolts)
            value: bolted_end_strength
            assume:
              ブレース接合部の破断耐力は、ボルト、はしあき、ガセットプレート、
              溶接の最小値とした（式は未確認）。ガセットプレートの鋼種はブレースと同じとした。
            if_not_met: review
          - value: end_fracture_strength
    doubts:
      - when: known(effective_end_area) and effective_end_area > A
        because: 有効断面積が軸部の全断面積を超えています。補強の内容を確かめてください。
        ask:
          ブレース端部の有効断面積が、軸部の全断面積を超えています。算定の根拠と、
          補強がある場合はその内容をお示しください。
      - unless: known(effective_end_area) and known(end_fracture_strength)
        because:
          詳細から求めた耐力は必要な値を満たしますが、その式は出典の本文で確認していません。
          設計者の計算と照合してください。
        ask: false
      - when: known(route) and route == "3"
        opens: fail
        because:
          保有耐力接合ではありません。ルート3では、
          接合部の破断を保有水平耐力と Ds に反映しているかを確かめてください。
        ask:
          下記の接合部は、保有耐力接合の条件を満たしていません。
          接合部の破断を保有水平耐力と Ds にどう反映したかをご説明ください。
    notes:
      - unverified:
          破断しないことの確認は告示の本文による。式 Aj·σu ≥ α·Ag·F、α = 1.2、および詳細から耐力を求める式は、
          出典の本文で確認していない。
    values: {required: required, net_strength: net_strength, joint_strength: joint_strength}

kinds:
  brace_end: {group: connections, label: ブレース端部, aliases: [筋かい端部, ブレース接合部]}

uses:  # ほかのファイルにある名前と、その場所
  A: materials/sections  # 断面積
  bolted_end_area: connections/brace_end_details  # 詳細から求めた有効断面積 A_j
  bolted_end_strength: connections/brace_end_details  # 詳細から求めた接合部の破断耐力 P_uj
  breaking_stress: connections/fracture  # 破断応力度 σ_u
  effective_end_area: connections/brace_end_details  # 軸部の有効断面積 A_j （入力）
  end_bolts: connections/brace_end_details  # 一端のボルトの本数 n （入力）
  end_fracture_strength: connections/brace_end_details  # 接合部の破断耐力 P_ud （入力）
  F: materials/grades  # 基準強度
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  route: project  # 耐震計算ルート （入力）
