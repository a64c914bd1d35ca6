# 半剛接合部の入力項目。条項は performance.yaml と performance_damage_control.yaml にある。
quantities:
  joint_demand:
    label: 接合部に作用する曲げモーメントの大きさ
    symbol: M_j
    unit: kN·m
    value: abs(joint_moment)

  levels_1_and_2_given:
    label: レベル1と2の応答がある
    value: any_over(earthquake_levels, level == "1") and any_over(earthquake_levels, level == "2")

  level_3_given:
    label: レベル3の応答がある
    value: any_over(earthquake_levels, level == "3")

rows:
  earthquake_levels: {label: 地震レベル, table: responses}

fields:
  joint_criteria:
    of: [semi_rigid_joint]
    type: choices
    label: 適用する性能クライテリア
    help: いずれも研究上の試案で、指定したものだけを検定します。
    choices: {matrix: 性能マトリクス, damage_control: 損傷制御クライテリア}
  joint_type:
    of: [semi_rigid_joint]
    type: choice
    label: 接合部の耐力と剛性の区分
    choices:
      full_strength: 全強
      partial_high: 部分強度・高剛性
      partial_medium: 部分強度・中剛性
      partial_low: 部分強度・低剛性（耐震要素を併用）
  joint_plastic_moment:
    of: [semi_rigid_joint]
    unit: kN·m
    symbol: M_jp
    range: [0.1, 500000]
    label: 接合部の全塑性耐力
  joint_ultimate_moment:
    of: [semi_rigid_joint]
    unit: kN·m
    symbol: M_ju
    range: [0.1, 500000]
    label: 接合部の最大耐力
  girder_plastic_moment:
    of: [semi_rigid_joint]
    unit: kN·m
    symbol: M_p
    range: [0.1, 500000]
    label: 取り付く梁の全塑性モーメント
  level_1_drift_relaxed:
    of: [semi_rigid_joint]
    type: flag
    label: レベル1の層間変形角の許容値を 1/120 とする
    default: false
    assumption: 明記のない半剛接合部は、レベル1の層間変形角の許容値を 1/200 とした。
  level_2_drift_limit:
    of: [semi_rigid_joint]
    symbol: R_s2
    range: [0.001, 0.1]
    label: レベル2の層間変形角の許容値
    help: 設計者が定めます。例 1/100。
  responses:
    of: [semi_rigid_joint]
    type: rows
    label: 地震レベルごとの応答
    columns:
      level: {type: choice, required: true, label: 地震レベル, choices: {1: レベル1, 2: レベル2, 3: レベル3}}
      joint_moment: {unit: kN·m, symbol: M_j, range: [-500000, 500000], label: 接合部の曲げモーメント}
      girder_moment: {unit: kN·m, symbol: M_g, range: [-500000, 500000], label: 梁端の曲げモーメント}
      peak_drift: {symbol: R, range: [0, 0.3], label: 層間変形角}
      frame_yields: {type: flag, label: 主体構造が降伏する}
      elements_yield: {type: flag, label: 耐震要素が降伏する}
      dampers_yield: {type: flag, label: 履歴ダンパーが降伏する}

doubts:
  joint_weaker_than_declared:
    about: joint_type
    clauses: semi_rigid.matrix
    when:
      joint_type == "full_strength" and known(girder_plastic_moment) and known(joint_ultimate_moment)
      and joint_ultimate_moment < girder_plastic_moment
    because:
      全強とされていますが、接合部の最大耐力が梁の全塑性モーメントに達しません。区分を確かめてください。
    ask:
      全強とされていますが、接合部の最大耐力が梁の全塑性モーメントに達しません。根拠をお示しいただくか、
      図書を補正してください。

kinds:
  semi_rigid_joint: {group: connections, label: 半剛接合部, aliases: [半剛接合]}
