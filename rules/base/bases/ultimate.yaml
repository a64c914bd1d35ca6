clauses:
  column_base.ultimate:
    title: 柱脚の終局耐力
    summary:
      柱脚の破壊で耐力が急激に低下しないよう、保有耐力接合とするか、
      地震時の応力を割り増しても耐えられるようにする。
    cite:
      - notice-1791 第2第七号
      - notice-593 第一号ロ(6)
      - commentary-bases (付1.2-21)〜(付1.2-24)
    applies: {kind: column_base, route: [1-2, 1-3, "2", "3"], base_form: [exposed, cast_in]}
    provisos:
      - when: base_as_stated and not (known(base_forces) and any_over(base_cases, known(ultimate_moment)))
        verdict: review
        because:
          既製柱脚と、根巻き・埋込み形式の終局耐力は求めません。認定・評定または設計者の計算を確かめるか、
          その終局耐力を入力してください。
        ask: false
      - when: not any_over(base_cases, base_shaken)
        verdict: missing
        needs: base_forces
        because: 地震時の応力の入力がありません。
    rows: base_cases
    cases:
      - when: not base_shaken
        verdict: not_applicable
        because: 地震時ではありません。
      - when: base_shaken and route != "3" and base_as_stated
        require:
          - {that: "min(base_full_moment, base_M_raised) <= base_Mu", label: 曲げ}
          - {that: base_Q_raised <= base_Qu, label: せん断}
      - when: base_shaken and route != "3" and not base_as_stated and anchor_stretches
        require:
          - {that: "min(base_full_moment, base_M_raised) <= base_Mu", label: 曲げ}
          - {that: base_Q_raised <= base_Qu, label: せん断}
          - {that: base_N_raised <= base_Nu and -base_N_raised <= 2 * base_Tu, label: 軸力}
      - when: base_shaken and route != "3" and not base_as_stated and not anchor_stretches
        require:
          - {that: base_pressure_raised <= foundation_strength, label: コンクリート}
          - {that: anchor_stress_raised <= anchor_F, label: アンカーボルト}
      - when: base_shaken and route == "3" and Ds_is_raised
        require:
          - {that: base_Q_raised <= base_Qu, label: せん断}
          - {that: base_Mu > 0, label: 軸力}
      - when: base_shaken and route == "3" and not Ds_is_raised
        require:
          - {that: base_full_moment <= base_joint_moment, label: 保有耐力接合}
          - {that: base_Q_raised <= base_Qu, label: せん断}
    let:
      Ds_is_raised:
        label: 柱脚により Ds を割り増している
        value: known(bases_full_strength) and not bases_full_strength
    doubts:
      - unless: base_as_stated or all(any_over(base_cases, base_shaken and base_axis == axis) for each axis)
        needs: base_forces
        because: 一方の軸の地震時の応力がありません。
      - when: route == "3"
        opens: fail
        because:
          保有耐力接合でないか、せん断耐力が足りません。ルート3では、柱脚の耐力を保有水平耐力に反映し、
          1階の Ds を割り増しているか確かめてください。
        ask:
          下記の柱脚は、保有耐力接合の条件を満たしていないか、
          割り増した地震時のせん断力または軸力に対して耐力が足りません。
          柱脚の耐力を保有水平耐力と1階の Ds にどう反映したかをご説明ください。
    notes:
      - unverified:
          割増率 γ（ルート1-2 で 1.67、その他で 2）は、第三者の実装の既定値である。
    values:
      {case: case, N: base_N_raised, M: base_M_raised, Q: base_Q_raised, required: base_full_moment,
       Mu: base_Mu, Qu: base_Qu, pressure: base_pressure_raised, anchor: anchor_stress_raised}

quantities:
  base_as_stated:
    label: 既製柱脚、または根巻き・埋込み形式の柱脚
    value: known(base_product) or base_form == "cast_in"

  base_is_full_strength:
    label: 保有耐力接合の柱脚
    cite: commentary-bases (付1.2-21)、(付1.2-44)
    first:
      - {when: base_form == "cast_in", value: true}
      - when: base_form == "pinned" or not any_over(base_cases, base_shaken)
        needs: base_forces
      - value: not any_over(base_cases, base_shaken and base_joint_moment < base_full_moment)

  base_full_moment:
    label: 保有耐力接合に必要な曲げ耐力
    symbol: αM_pc
    unit: kN·m
    cases:
      - {when: strength_class == "490", value: 1.2 * base_Mpc}
      - value: 1.3 * base_Mpc

  base_joint_moment:
    label: 保有耐力接合の判定に用いる曲げ耐力
    symbol: M_j
    unit: kN·m
    cases:
      - {when: base_as_stated or anchor_stretches, value: base_Mu}
      - value: min(base_My, base_Mu)

uses:  # ほかのファイルにある名前と、その場所
  anchor_F: bases/anchors  # アンカーボルトの基準強度 F_b
  anchor_stress_raised: bases/mechanics  # アンカーボルトの組合せ応力度（割増した応力） σ_e
  anchor_stretches: bases/anchors  # 伸び能力のあるアンカーボルト（ABR、ABM）
  anchors_off_the_plate: bases/mechanics  # （適合→要判断）アンカーボルトがベースプレートの外にあります
  base_axis: bases/fields  # 曲げの軸 （行ごとの値）
  base_cases[]: bases/fields  # 荷重ケース
  base_cases_lacking: bases/fields  # （適合→情報不足）与えられた応力では満たしますが、長期と短期、強軸と弱軸の応力がそろっていません
  base_forces: bases/fields  # 柱脚の応力 （入力）
  base_form: bases/fields  # 柱脚の形式
  base_M_raised: bases/raised_forces  # 割増した曲げモーメント M*
  base_Mpc: bases/strengths  # 軸力を考慮した柱の全塑性曲げモーメント M_pc
  base_Mu: bases/strengths  # 柱脚の終局曲げ耐力 M_u
  base_My: bases/strengths  # ねじ部で決まる降伏曲げ耐力 M_y
  base_N_raised: bases/raised_forces  # 割増した軸力 N*
  base_Nu: bases/strengths  # 基礎コンクリートの終局圧縮耐力 N_u
  base_pressure_raised: bases/mechanics  # コンクリートの最大圧縮応力度（割増した応力） σ_c
  base_product: bases/fields  # 既製柱脚の製品名と型式 （入力）
  base_Q_raised: bases/raised_forces  # 割増したせん断力 Q*
  base_Qu: bases/strengths  # 柱脚の終局せん断耐力 Q_u
  base_shaken: bases/raised_forces  # 地震時の荷重ケース
  base_Tu: bases/strengths  # 引張側のアンカーボルトの終局引張耐力 T_u
  bases_full_strength: capacity/bases  # 柱脚による Ds の割増しは不要 （入力）
  case: bases/fields  # 荷重ケース （行ごとの値）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  foundation_strength: bases/fields  # 基礎コンクリートの設計基準強度 F_c （入力）
  route: project  # 耐震計算ルート （入力）
  strength_class: materials/strength_classes  # 鋼材の強度区分
  ultimate_moment: bases/fields  # 割増した軸力に対する終局曲げ耐力 （行ごとの値）
