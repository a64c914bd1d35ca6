clauses:
  girder.bracing:
    title: 大梁の保有耐力横補剛
    summary:
      梁端が十分に回転するまで横座屈しないよう、均等間隔の方法か、端部に設ける方法のどちらかで横補剛を設ける。
    cite: commentary 付録1-2.4(4) ii)
    applies: {kind: girder, girder_role: hinging}
    any_of: [girder.bracing.uniform, girder.bracing.end_region]
    doubts:
      - when: known(bracing_waiver)
        opens: fail
        because:
          どちらの方法も満たしませんが、規定によらない理由が示されています。その妥当性を判断してください。
        ask:
          下記の梁は、保有耐力横補剛の条件を満たしていません。規定によらないとする理由について、
          その根拠となる計算または資料をお示しください。
    notes:
      - note:
          特別の調査・研究による場合は、二つの方法によらずに間隔を定めてよい。
          理由を bracing_waiver に記すと要判断になる。
        only: fail
      - unverified: ルート3では、横補剛を満たさない梁を部材種別 FD として扱う運用がある。
        only: fail
    drawing:
      name: girder
      values:
        {length: length, braces: brace_positions, moments: amplified_moments, yield_moment: yield_moment}
    roles: bracing

  girder.bracing.uniform:
    title: 横補剛（全長に均等間隔で設ける方法）
    summary:
      弱軸まわりの細長比 λy が 170 + 20n（490 N 級は 130 + 20n）以下となる数 n の横補剛を均等に設け、
      横座屈を防ぐ。
    cite: commentary 付録1-2.4(4) ii)① (付1.2-18)
    applies: {kind: girder, girder_role: hinging}
    cases:
      - when: braces_required == 0
        require: λ_y <= λ_0
      - when: braces_required > 0
        require: ℓ_b <= gap_limit
    let:
      gap:
        label: 最も長い補剛間隔
        symbol: ℓ_b
        unit: mm
        value: longest_gap(x_br, length)
      gap_limit:
        label: 補剛間隔の上限
        symbol: ℓ_b,max
        unit: mm
        value: (λ_0 + slenderness_per_brace * braces_required) * iy / (braces_required + 1)
    doubts:
      - when:
          known(whole_span) and whole_span > length
          and whole_span / iy > λ_0 + slenderness_per_brace * (braces_provided + whole_span_braces)
        because:
          陸立ち柱までの長さでは満たしますが、その先の大梁まで通したスパンでは横補剛が足りません。
        ask:
          陸立ち柱の先の大梁まで通したスパンでは、横補剛が足りません。
          陸立ち柱の位置を横補剛の支点とする根拠をご説明ください。
    notes:
      - interpretation:
          実際の横補剛は厳密には等間隔でないため、最も長い間隔が、
          n 箇所を均等に設けたときに許される間隔以下であることを確かめる。等間隔なら原典の式と一致する。
    values:
      {lambda_y: lambda_y, braces_required: braces_required, braces_provided: braces_provided,
       gap_limit: gap_limit}
    roles: bracing_uniform

quantities:
  braces_required:
    label: 均等配置で必要な横補剛の箇所数
    symbol: n
    cite: commentary 付録1-2.4(4) ii)① (付1.2-18)
    value: max(ceil((λ_y - λ_0) / slenderness_per_brace), 0)

  unbraced_slenderness:
    label: 横補剛が不要な細長比の上限
    symbol: λ_0
    cite: commentary 付録1-2.4(4) ii)① (付1.2-18)
    cases:
      - {when: bracing_class == "400", value: 170}
      - {when: bracing_class == "490", value: 130}

  slenderness_per_brace: {label: 横補剛1箇所あたりの細長比の増分, value: 20}
  lambda_y: {label: 弱軸まわりの細長比, symbol: λ_y, value: length / iy}

uses:  # ほかのファイルにある名前と、その場所
  amplified_moments: girder_bracing/mechanism  # 横補剛検討用の曲げモーメント M_d
  brace_positions: girder_bracing/common  # 横補剛の位置 x_br
  braces_provided: girder_bracing/common  # 横補剛の箇所数 n_p
  bracing_class: girder_bracing/common  # 横補剛の式の区分
  bracing_not_examined: book/member_inputs  # （不適合→要判断）計算書はこの梁の横補剛を検討していません
  bracing_waiver: members/fields  # 横補剛の規定によらない理由 （入力）
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  girder.bracing.end_region: girder_bracing/spacing_end_region  # 横補剛（主として端部に設ける方法）
  girder_counted_as_FD: ranks/design_rank  # （不適合→要判断）保有耐力横補剛を満たしませんが、設計でこの大梁を FD としています
  girder_role: girder_bracing/common  # 保有耐力横補剛の対象
  iy: materials/sections  # 断面二次半径（弱軸） i_y
  length: members/fields  # 部材長 L （入力）
  program_rejects_bracing: book/member_inputs  # （適合→要判断）計算書はこの梁の横補剛を NG としています（一端ピンの梁には均等間隔の方法を使わないなど、判定の方法が異なります）
  spacings_partly_printed: book/member_inputs  # （不適合→要判断）計算書には中間の補剛間隔の最大値しかなく、それを最も不利な位置に置くと満たしません
  whole_span: members/frame_fields  # 陸立ち柱を支点とみないスパン ℓ_all （入力）
  whole_span_braces: members/frame_fields  # そのスパンのうち、この大梁の外にある横補剛の箇所数 n_o （入力）
  yield_moment: materials/sections  # 降伏曲げモーメント M_y
