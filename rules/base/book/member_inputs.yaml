clauses:
  book.member_inputs:
    title: 補剛数と座屈長さの入力値
    summary: 補剛数と座屈長さの入力は、図面にある補剛材と架構の条件に対応すること。
    cite:
      - bsl-rules-papers 第1条の3第1項 表三（断面計算書）
      - notice-1024 第1第三号ロ・ハ
    applies: {kind: [column, girder]}
    provisos:
      - when: not known(printed_checks)
        verdict: not_applicable
        because: 計算書の断面検定表の入力がありません。
      - when: known(printed_brace_count) and printed_brace_count >= 10 and spacing < 500 mm
        verdict: review
        because:
          実際には設けられないほど密な横補剛が入力され、横座屈の検定が効いていません。スラブなどが、
          下フランジが圧縮となる範囲も連続して拘束するか確かめてください。
        ask:
          平均間隔が 500 mm 未満の密な横補剛が入力されています。横補剛の実際の位置をお示しください。
          スラブなどによる連続した拘束を見込む場合は、
          下フランジが圧縮となる範囲も拘束できる根拠をご説明ください。
      - for_each: axis
        when: known(printed_k(axis)) and printed_k(axis) < 1
        verdict: review
        because: 座屈長さ係数が 1 未満です。節点の水平移動が拘束されているか確かめてください。
        ask: 座屈長さ係数が 1 未満です。節点の水平移動が拘束されているとする根拠をご説明ください。
      - for_each: axis
        when:
          known(printed_k(axis)) and known(printed_clear_length)
          and not (known(printed_brace_count) and printed_brace_count > 0)
          and lk(axis) + length_step < (printed_k(axis) - ratio_step) * printed_clear_length
        verdict: review
        because: 座屈長さが、座屈長さ係数と部材長の積より短くなっています。直接入力なら根拠を確かめてください。
        ask:
          座屈長さが、座屈長さ係数と部材長の積より短くなっています。根拠をお示しいただくか、図書を補正してください。
      - when: known(modelled_length) and length < 0.9 * modelled_length
        verdict: review
        because: 計算書の部材長が、モデルの 9 割に足りません。どちらが正しいか確かめてください。
        ask: 計算書の部材長が、モデルの部材長の 9 割に足りません。どちらが正しいかをご確認のうえ、補正してください。
    cases:
      - verdict: pass
        because: 補剛数と座屈長さ係数は通常の範囲です。
    let:
      spacing: {label: 平均の補剛間隔, symbol: ℓ_b, unit: mm, value: length / (printed_brace_count + 1)}
    notes:
      - interpretation: 10 箇所以上で平均間隔 500 mm 未満という目安は、本ツールの判断による。
    values: {count: printed_brace_count, spacing: spacing}
    roles: book

fields:
  printed_brace_count:
    of: [column, girder]
    type: integer
    from_model: true
    symbol: n
    label: 計算書の補剛数
  printed_k(axis):
    of: [column]
    from_model: true
    symbol: K_{axis}
    label: 計算書の座屈長さ係数（{axis}）
  printed_clear_length: {of: [column], unit: mm, from_model: true, symbol: h_0, label: 計算書の両端の検定位置の間の長さ}
  modelled_length: {of: [girder], unit: mm, from_model: true, symbol: L_m, label: モデルの部材長}
  braces_partly_printed:
    of: [girder]
    type: flag
    from_model: true
    label: 計算書に中間の補剛間隔の一部しか記載がない
  bracing_examined: {of: [girder], type: flag, from_model: true, label: 計算書が横補剛を検討している}
  bracing_rejected: {of: [girder], type: flag, from_model: true, label: 計算書の横補剛の判定が NG}

doubts:
  program_rejects_bracing:
    about: brace_positions
    clauses: girder.bracing
    when: known(bracing_rejected) and bracing_rejected
    because:
      計算書はこの梁の横補剛を NG としています（一端ピンの梁には均等間隔の方法を使わないなど、
      判定の方法が異なります）。
    ask:
      下記の梁は、当方の計算では条件を満たしますが、計算書は横補剛を NG としています。
      計算書の判定の方法と、NG の扱いをご説明ください。

  bracing_not_examined:
    about: brace_positions
    clauses: girder.bracing
    when: known(bracing_examined) and not bracing_examined
    opens: fail
    because: 計算書はこの梁の横補剛を検討していません。端部が塑性化しない梁かどうかを確かめてください。
    ask: 下記の梁は保有耐力横補剛の条件を満たさず、計算書にその検討がありません。検討を省いた理由をご説明ください。

  spacings_partly_printed:
    about: brace_positions
    clauses: girder.bracing
    when: known(braces_partly_printed) and not (known(bracing_rejected) and bracing_rejected)
    opens: fail
    because:
      計算書には中間の補剛間隔の最大値しかなく、それを最も不利な位置に置くと満たしません。
      補剛位置を図面で確かめてください。
    ask: false

uses:  # ほかのファイルにある名前と、その場所
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  length: members/fields  # 部材長 L （入力）
  length_step: book/printed  # 長さの最小の桁 Δℓ
  lkx: columns/buckling_length  # 座屈長さ（強軸） ℓ_kx
  lky: columns/buckling_length  # 座屈長さ（弱軸） ℓ_ky
  printed_checks: book/printed  # 計算書の断面検定表の数値 （入力）
  ratio_step: book/printed  # 検定比の最小の桁 Δr
