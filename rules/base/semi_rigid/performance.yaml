clauses:
  semi_rigid.matrix:
    title: 半剛接合部の性能マトリクス（試案）
    summary: 接合部の耐力・剛性の区分と地震レベルに応じて、接合部の曲げモーメントと層間変形角を制限する。
    cite: semi-rigid-joints 5章 表「損傷制御設計の可能性(試案)」
    applies: {kind: semi_rigid_joint, joint_criteria: [matrix, matrix+damage_control]}
    rows: earthquake_levels
    cases:
      - when: level == "1" and joint_type == "full_strength"
        require:
          - joint_demand <= M_jp
          - peak_drift < R_s1
      - when: level == "1" and joint_type == "partial_high"
        require:
          - joint_demand < M_jp
          - peak_drift < R_s1
      - when: level == "1" and joint_type in ["partial_medium", "partial_low"]
        require:
          - joint_demand < M_jp
          - peak_drift < R_s1
          - {that: not elements_yield, label: 耐震要素は弾性範囲}
      - when: level == "2" and joint_type in ["full_strength", "partial_high"]
        require:
          - joint_demand < M_ju
          - peak_drift < R_s2
      - when: level == "2" and joint_type == "partial_medium"
        verdict: review
        because:
          中剛性の接合部のレベル2の欄は、履歴減衰と制震デバイスの効果を期待するとだけ述べ、数値がありません。
        ask: false
      - when: level == "2" and joint_type == "partial_low"
        require: joint_demand < M_jp
      - when: level == "3" and joint_type == "partial_low"
        require: joint_demand < M_ju
      - when: level == "3" and joint_type != "partial_low"
        verdict: review
        because: レベル3の欄は、低剛性の接合部を除いて空欄です。
        ask: false
    let:
      first_limit:
        label: レベル1の層間変形角の許容値
        symbol: R_s1
        cases:
          - {when: level_1_drift_relaxed, value: 1 / 120}
          - value: 1 / 200
    doubts:
      - when: not levels_1_and_2_given or (joint_type == "partial_low" and not level_3_given)
        needs: responses
        because: レベル1と2の応答が必要です。低剛性の接合部にはレベル3も必要です。
      - when:
          joint_type == "partial_high" and any_over(earthquake_levels, level == "2" and joint_demand >= M_jp)
        because:
          レベル2で Mju 未満ですが、Mjp 以上です。この欄には Mjp を併記する注があり、
          その条件は写しから読み取れません。
        ask: false
    notes:
      - interpretation:
          写しでは表の見出しが崩れている。四つの列を、全強と、部分強度の高・中・低剛性と読む。
          等号の有無は写しのとおりとする。
      - interpretation:
          制震デバイスの降伏、レベル2での耐震要素の降伏、レベル3での耐震要素の終局状態は、
          許容される状態と読み、検定しない。
      - condition: 原典は剛性の高・中・低の境界と Rs2 を定めていない。設計者が与えた区分と値による。
    values: {level: level, Mj: joint_demand, drift: peak_drift, Rs1: first_limit}

uses:  # ほかのファイルにある名前と、その場所
  earthquake_levels[]: semi_rigid/fields  # 地震レベル
  elements_yield: semi_rigid/fields  # 耐震要素が降伏する （行ごとの値）
  joint_criteria: semi_rigid/fields  # 適用する性能クライテリア （入力）
  joint_demand: semi_rigid/fields  # 接合部に作用する曲げモーメントの大きさ M_j
  joint_plastic_moment: semi_rigid/fields  # 接合部の全塑性耐力 M_jp （入力）
  joint_type: semi_rigid/fields  # 接合部の耐力と剛性の区分 （入力）
  joint_ultimate_moment: semi_rigid/fields  # 接合部の最大耐力 M_ju （入力）
  joint_weaker_than_declared: semi_rigid/fields  # （適合→要判断）全強とされていますが、接合部の最大耐力が梁の全塑性モーメントに達しません
  level: semi_rigid/fields  # 地震レベル （行ごとの値）
  level_1_drift_relaxed: semi_rigid/fields  # レベル1の層間変形角の許容値を 1/120 とする （入力）
  level_2_drift_limit: semi_rigid/fields  # レベル2の層間変形角の許容値 R_s2 （入力）
  level_3_given: semi_rigid/fields  # レベル3の応答がある
  levels_1_and_2_given: semi_rigid/fields  # レベル1と2の応答がある
  peak_drift: semi_rigid/fields  # 層間変形角 （行ごとの値）
