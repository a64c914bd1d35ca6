clauses:
  brace.rank:
    title: 筋かいの種別
    summary:
      ルート3では、有効細長比が 495/√F 以下の筋かいを BA、890/√F を超え 1980/√F 未満を BC、ほかを BB とする。
      どの種別も使えるが、設計で実際より良い種別としていれば不適合とする。
    cite: notice-1792 第3 筋かいの種別
    applies: {kind: brace}
    provisos:
      - when: route != "3"
        verdict: not_applicable
        because: 筋かいの種別は、ルート3の Ds の算定にだけ用います。
      - when: known(horizontal_brace) and horizontal_brace
        verdict: not_applicable
        because: 水平ブレースは、層の地震力を負担する筋かいではありません。
      - when: known(printed_highest_ratio) and not known(slenderness) and not known(design_brace_rank)
        verdict: not_applicable
        because: 計算書の引張ブレースには座屈長さと種別の記載がなく、照合する種別がありません。
    cases:
      - when: counted_as == "BA"
        require: slenderness <= stocky_limit
      - when: counted_as == "BB"
        require: slenderness <= middle_limit or slenderness >= slender_limit
      - when: counted_as == "BC"
        verdict: pass
        because: BC は最も低い種別で、有効細長比の条件はありません。
    let:
      root_F: {label: 基準強度の平方根, symbol: s_F, value: sqrt(F / 1 N/mm²)}
      stocky_limit: {label: BA の上限, symbol: λ_A, value: brace_limit_BA / root_F}
      middle_limit: {label: BC の下限, symbol: λ_B, value: brace_limit_BB / root_F}
      slender_limit: {label: BC の上限, symbol: λ_C, value: brace_limit_BC / root_F}
      rank:
        label: 筋かいの種別
        cases:
          - when: slenderness <= stocky_limit
            word: BA
          - when: stocky_limit < slenderness <= middle_limit or slenderness >= slender_limit
            word: BB
          - when: middle_limit < slenderness < slender_limit
            word: BC
      counted_as:
        label: 確かめる種別
        first:
          - {when: known(design_brace_rank), value: design_brace_rank}
          - value: rank
    notes:
      - unverified: 種別の境界値は、第三者の資料一つでのみ確認した。
    values: {rank: rank, lambda: slenderness}
    show: [rank]
    roles: brace_rank

fields:
  design_brace_rank:
    of: [brace]
    type: choice
    label: 設計で用いた筋かいの種別
    aliases: [筋かい種別, ブレース種別, ブレースランク]
    help: ルート3で Ds の算定に用いた種別。有効細長比がこの種別を満たすかを確かめます。
    choices: {BA: BA, BB: BB, BC: BC}

quantities:
  # 部材群の種別（Ds の算定）が読む。
  brace_rank:
    label: 有効細長比による筋かいの種別
    cite: notice-1792 第3 筋かいの種別
    first:
      - when: brace_index <= brace_limit_BA
        word: BA
      - when: brace_limit_BB < brace_index < brace_limit_BC
        word: BC
      - word: BB

  brace_index: {label: 有効細長比と √F の積, symbol: λ_F, value: slenderness * sqrt(F / 1 N/mm²)}
  brace_limit_BA: {label: BA の上限の係数, value: 495}
  brace_limit_BB: {label: BC の下限の係数, value: 890}
  brace_limit_BC: {label: BC の上限の係数, value: 1980}

uses:  # ほかのファイルにある名前と、その場所
  F: materials/grades  # 基準強度
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  horizontal_brace: members/frame_fields  # 水平ブレース （入力）
  printed_highest_ratio: book/verdicts  # 計算書の検定比 r_d （入力）
  route: project  # 耐震計算ルート （入力）
  slenderness: columns/buckling_length  # 有効細長比 λ
