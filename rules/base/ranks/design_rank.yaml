# ルート3では、どの種別の部材も使える。設計者が Ds の算定に用いた種別を受け取り、それが FD のときの扱いを定める。
fields:
  design_rank:
    of: [column, girder]
    type: choice
    label: 設計で用いた部材種別
    aliases: [部材種別, 部材ランク, 幅厚比ランク]
    help: ルート3で Ds の算定に用いた種別。幅厚比がこの種別を満たすかを確かめます。
    choices: {FA: FA, FB: FB, FC: FC, FD: FD}

doubts:
  rank_FD_undeclared:
    about: design_rank
    clauses: member.width_thickness
    when: route == "3" and not known(design_rank)
    opens: fail
    because:
      種別は FD です。Ds の算定で FD として扱っているかを確かめ、そうであれば design_rank に FD と記してください。
    ask: false

  girder_counted_as_FD:
    about: design_rank
    clauses: [girder.bracing, girder.brace.strength, girder.brace.stiffness, girder.brace.restraint]
    when: route == "3" and known(design_rank) and design_rank == "FD"
    opens: fail
    cite: {source: notice-1792, at: 第3 柱及びはりの種別, confirmed: unverified}
    because:
      保有耐力横補剛を満たしませんが、設計でこの大梁を FD としています。Ds と保有水平耐力に、
      横座屈による耐力の低下を見込んでいるかを確かめてください。
    ask:
      保有耐力横補剛を満たさない大梁を FD としています。横座屈による耐力の低下を、
      Ds と保有水平耐力にどう見込んだかをご説明ください。

uses:  # ほかのファイルにある名前と、その場所
  route: project  # 耐震計算ルート （入力）
