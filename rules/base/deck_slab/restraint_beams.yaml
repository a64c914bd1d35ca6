clauses:
  beam.slab_restraint:
    title: デッキ合成スラブによる小梁の横補剛
    summary:
      鉛直荷重だけを受ける小梁は、上フランジがスラブに連続して拘束されていれば横座屈せず、fb = ft とできる。
    cite: deck-slab-qa 構造A-07 参考・計算例
    applies: {kind: beam, slab_as_bracing: true}
    provisos:
      - when: slab != "composite"
        verdict: fail
        because: コンクリートが硬化したスラブがなければ、横補剛材とはできません。
      - when:
          uplift or cantilever
          or (known(forces) and any_over(load_cases, moment_least(Mx, length, 0, length) < 0))
        verdict: review
        because:
          吹上げ、片持ち、または負曲げにより、スラブに拘束されない下フランジが圧縮になります。
          横座屈の検討が必要です。
        ask:
          下記の小梁は、吹上げ、片持ちまたは負曲げにより、スラブに拘束されない下フランジが圧縮になり得ます。
          横座屈の検討をお示しください。
      - when: known(forces) and any_over(load_cases, N > 0)
        verdict: review
        because:
          軸圧縮力を受ける小梁は、圧縮が中立軸より上に限られるという前提を満たしません。
          横座屈の検討が必要です。
        ask: 小梁が軸圧縮力を受けるため、スラブによる拘束を前提にできません。横座屈の検討をお示しください。
      - when: slab_connection == "stud"
        verdict: pass
        because:
          頭付きスタッドで上フランジが連続して拘束され、
          鉛直荷重だけを受ける梁は横座屈しません（Q&A が引用する鋼構造限界状態設計指針・解説 3.3.1(2)）。
      - when: profile != "H"
        verdict: review
        because: 計算例はH形断面の小梁を対象としています。
        ask: false
    require: F_req <= R
    let:
      ft_held:
        label: 長期許容引張応力度
        symbol: f_t
        unit: N/mm²
        cite: bsl-order 第90条 表一
        value: F_upper / 1.5
      held_length:
        label: fb = ft となる補剛間隔
        symbol: ℓ_b
        unit: mm
        value: fb_constant * Af / (section.depth * f_t)
      width:
        label: 横補剛に有効なスラブの幅
        symbol: B_s
        unit: mm
        value: min(2 / 3 * length, ℓ_b)
      one_weld:
        label: 焼抜き栓溶接1箇所の長期耐力
        symbol: Q
        unit: kN
        first:
          - {when: known(weld_strength), value: Q_w}
          - {when: t_d == 1.2 mm, value: 4.9 kN, cite: deck-slab-qa 計算例(1)}
          - needs: weld_strength
      resistance: {label: スラブ内のせん断耐力, symbol: R, unit: kN, value: one_weld * B_s / weld_pitch}
      half_depth: {label: 中立軸から縁までの距離, symbol: y_0, unit: mm, value: section.depth / 2}
      half_web: {label: 中立軸からフランジ内面までの距離, symbol: y_1, unit: mm, value: y_0 - section.flange}
      in_flange: {label: フランジの圧縮力, symbol: C_f, unit: kN, value: Af * f_t * (y_0 + y_1) / (2 * y_0)}
      in_web: {label: ウェブの圧縮力, symbol: C_w, unit: kN, value: y_1 * section.web * f_t * y_1 / (2 * y_0)}
      resultant: {label: 圧縮側の合力, symbol: C, unit: kN, value: C_f + C_w}
      required: {label: スラブに作用する横力, symbol: F_req, unit: kN, value: brace_force_share * resultant}
    notes:
      - interpretation: スラブの有効幅 2L/3 の L は、原典のとおり小梁のスパンとする。
      - condition: Q&A が引用する解説は、よほどの大スパンの梁を除いている。その限界の数値は示されていない。
      - erratum: 計算例の ℓb = 3,233 mm は ft を 156 N/mm² に丸めた値で、丸めなければ 3,219 mm となる。
    values:
      {width: width, lb: held_length, resistance: resistance, compression_resultant: resultant,
       required: required}

uses:  # ほかのファイルにある名前と、その場所
  Af: materials/sections  # 圧縮フランジの断面積 A_f
  brace_force_share: girder_bracing/braces  # 横補剛材に作用する力の割合
  cantilever: members/fields  # 片持ち （入力）
  deck_thickness: deck_slab/restraint_fields  # デッキプレートの板厚 t_d （入力）
  F_upper: materials/grades  # 基準強度 F
  fb_constant: stress/allowable_bending  # 横座屈の式の定数
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  forces: members/forces  # 部材応力 （入力）
  length: members/fields  # 部材長 L （入力）
  load_cases[]: stress/load_cases  # 荷重ケース
  Mx: members/forces  # 曲げモーメント（強軸） （行ごとの値）
  N: members/forces  # 軸力 （行ごとの値）
  profile: materials/sections  # 断面の種類
  section: members/fields  # 断面 （入力）
  slab: deck_slab/restraint_fields  # スラブ （入力）
  slab_as_bracing: deck_slab/restraint_fields  # スラブを横補剛とみなす （入力）
  slab_connection: deck_slab/restraint_fields  # スラブと梁の接合 （入力）
  uplift: deck_slab/restraint_fields  # 吹上げを受ける （入力）
  weld_pitch: deck_slab/restraint_fields  # 焼抜き栓溶接のピッチ p （入力）
  weld_strength: deck_slab/restraint_fields  # 焼抜き栓溶接1箇所の長期耐力 Q_w （入力）
