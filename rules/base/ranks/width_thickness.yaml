clauses:
  member.width_thickness:
    title: 柱・大梁の幅厚比
    summary:
      局部座屈を防ぐため、ルート1-2 と 2 では FA、ルート1-3 では柱 FA・梁 FC 以上とする。
      ルート3では種別を求め、FD は要判断とする。
    cite:
      - notice-1791 第2第四号
      - notice-593 第一号ロ(6)
      - notice-1792 第3 柱及びはりの種別
    applies: {kind: [column, girder]}
    provisos:
      - when: route == "1-1"
        verdict: not_applicable
        because: ルート1-1 には幅厚比の規定がありません。
        cite: notice-593 第一号イ
      - when: section.shape in ["flat_bar", "round_bar"]
        verdict: not_applicable
        because: 中実断面には局部座屈する板要素がありません。
    cases:
      - for_each: rank
        when: required_rank == rank
        require:
          - flange_ratio <= flange_limit(rank)
          - web_ratio <= web_limit(rank)
      - when: required_rank == "FD"
        verdict: pass
        because: 設計で FD としており、幅厚比の上限はありません。
    let:
      required_rank:
        label: 必要な種別
        first:
          - when: route == "2"
            word: FA
            cite: notice-1791 第2第四号
          - when: route == "1-2"
            word: FA
            cite: {source: notice-593, at: 第一号ロ(6), confirmed: secondary}
          - when: route == "1-3" and kind == "column"
            word: FA
            cite: notice-593-2025 ルート1-3
          - when: route == "1-3"
            word: FC
            cite: notice-593-2025 ルート1-3
          - when: route == "3" and known(design_rank)
            value: design_rank
          - when: route == "3"
            word: FC  # これを超える FD は、design_rank.yaml により要判断になる
          - word: FD
      rounded_limit:
        label: 鋼種別の整数の制限値
        symbol: k′
        cases:
          - when: required_rank == "FA"
            value: rounded_box_limits[grade].FA
          - when: required_rank == "FB"
            value: rounded_box_limits[grade].FB
          - value: rounded_box_limits[grade].FC
    each_part: true
    notes:
      - interpretation:
          H形断面のウェブはフランジの内法、角形鋼管は各辺の外法寸法で測る。
          溶接組立の箱形断面は角形鋼管として扱う。基準強度は板ごとの鋼種により、
          溶接組立材では板ごとの厚さによる。
      - interpretation:
          種別は告示の式による。鋼種別の整数値（BCR295 は 30・34・43、
          BCP325 と STKR490 は 27・32・41）を用いる資料とは、境界付近で種別が異なることがある。
      - unverified:
          ここでの種別は幅厚比だけによる。FA〜FC には、接合部が破断せず梁が横座屈しないことも必要とされる。
      - note:
          特別な調査・研究により局部座屈を生じないことを確かめた場合は、
          理由を width_thickness_waiver に記すと要判断になる。
        only: fail
      - note:
          SN材のH形断面には、フランジとウェブの相関式による種別も用いられる。
          収録しているのは大梁の FA・FB の係数だけである。
        only: fail
    values:
      {rank: member_rank, required_rank: required_rank, flange_ratio: flange_ratio, web_ratio: web_ratio}
    show: [member_rank]
    roles: rank

uses:  # ほかのファイルにある名前と、その場所
  box_within_rounded_limit: ranks/exceptions  # （不適合→要判断）告示の式による制限値をわずかに超えますが、一部の資料にある鋼種別の整数の制限値は満たします
  design_rank: ranks/design_rank  # 設計で用いた部材種別 （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  flange_limit_FA: ranks/plates  # フランジの制限値（FA） (b/t)_FA
  flange_limit_FB: ranks/plates  # フランジの制限値（FB） (b/t)_FB
  flange_limit_FC: ranks/plates  # フランジの制限値（FC） (b/t)_FC
  flange_ratio: ranks/plate_ratios  # フランジの幅厚比 b/t
  girder_stays_elastic: ranks/exceptions  # （不適合→要判断）制限値を満たしませんが、片持ちまたは両端ピンの梁です
  grade: members/fields  # 鋼種 （入力）
  member_rank: ranks/plates  # 幅厚比による部材種別
  rank_by_interaction: ranks/interaction  # （不適合→要判断）告示の表の制限値は超えますが、SN材の梁に用いられるフランジとウェブの相関式は満たします
  rank_FD_undeclared: ranks/design_rank  # （不適合→要判断）種別は FD です
  rounded_box_limits[]: ranks/exceptions  # 冷間成形角形鋼管の鋼種別の制限値（告示の式より緩いもの）
  route: project  # 耐震計算ルート （入力）
  section: members/fields  # 断面 （入力）
  web_limit_FA: ranks/plates  # ウェブの制限値（FA） (d/t)_FA
  web_limit_FB: ranks/plates  # ウェブの制限値（FB） (d/t)_FB
  web_limit_FC: ranks/plates  # ウェブの制限値（FC） (d/t)_FC
  web_ratio: ranks/plate_ratios  # ウェブの幅厚比 d/t
  width_thickness_waived: ranks/exceptions  # （不適合→要判断）制限値を満たしませんが、規定によらない理由が示されています
