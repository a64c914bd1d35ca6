clauses:
  member.plate_limits:
    title: 板要素の幅厚比（学会規準）
    summary:
      全断面を有効として許容応力度を検定できるよう、フランジを 0.53√(E/F)、圧縮材のウェブを 1.6√(E/F)、
      梁のウェブを 2.4√(E/F) 以下とする。
    cite: aij-asd-2019 9.1 式(9.1)・(9.3)・(9.5)
    applies: {kind: [column, post, girder, beam, brace], tension_only: false}
    provisos:
      - when: section.shape in ["flat_bar", "round_bar"]
        verdict: not_applicable
        because: 中実断面には局部座屈する板要素がありません。
      - when: profile == "other"
        verdict: review
        because: この断面形状の制限値は収録していません。規準で確かめてください。
        ask: false
    require:
      - flange_ratio <= flange_limit
      - web_ratio <= web_limit
    let:
      two_edges: {label: 二縁で支持された圧縮板の係数, symbol: k, value: 1.6}
      flange_limit:
        label: フランジの制限値
        symbol: (b/t)_max
        first:
          - when: profile == "H"
            value: 0.53 * sqrt(E / flange_F)
            cite: aij-asd-2019 式(9.1)
          - when: section.shape == "box"
            value: two_edges * sqrt(E / flange_F)
            assume: 角形鋼管には柱のウェブの制限値を用い、板幅は安全側に外法寸法とした。
            if_not_met: review
            cite: aij-asd-2019 式(9.3)
          - value: 0.114 * E / flange_F
            assume: 円形鋼管の制限値 0.114E/F は、資料で確認できていない。
            if_not_met: review
            cite: {source: aij-asd-2019, at: 円形鋼管の径厚比, confirmed: unverified}
      web_limit:
        label: ウェブの制限値
        symbol: (d/t)_max
        first:
          - when: section.shape == "pipe"
            value: flange_limit
          - when: kind in ["girder", "beam"]
            value: 2.4 * sqrt(E / web_F)
            cite: aij-asd-2019 式(9.5)
          - value: two_edges * sqrt(E / web_F)
            cite: aij-asd-2019 式(9.3)
    doubts:
      - when: known(effective_section_checked) and effective_section_checked
        opens: fail
        cite: aij-asd-2019 9.1(3)
        because:
          制限値を超える部分を無効として設計されています。本プログラムの応力度は全断面によるため、
          有効断面での検定を確かめてください。
        ask: false
      - when: section.shape == "box" and kind not in ["girder", "beam"] and web_ratio > web_limit
        opens: fail
        because: 外法寸法では制限値を超えます。角部を除いた板幅で確かめてください。
        ask: 板要素の幅厚比が、外法寸法では制限値を超えています。角部を除いた板幅による検討をお示しください。
    each_part: true
    notes:
      - interpretation:
          大梁と小梁には梁のウェブ、柱・間柱・ブレースには圧縮材のウェブの制限値を用いる。
          軸力の大きい梁は別に確かめること。
      - note:
          規準は、制限値を超える部分を無効とした断面で検定することも認めている。
          その場合は effective_section_checked を記すと要判断になる。
        only: fail
    values:
      {flange_ratio: flange_ratio, flange_limit: flange_limit, web_ratio: web_ratio, web_limit: web_limit}

fields:
  effective_section_checked: {of: [members], type: flag, label: 幅厚比を超える部分を無効として検定している}

uses:  # ほかのファイルにある名前と、その場所
  E: base/materials/grades  # 鋼材のヤング係数
  figures_of_another_run: base/book/findings  # （適合→要判断）別の計算のページの数値による適合です
  flange_F: base/materials/plate_strength  # フランジの基準強度 F_flange
  flange_ratio: base/ranks/plate_ratios  # フランジの幅厚比 b/t
  profile: base/materials/sections  # 断面の種類
  section: base/members/fields  # 断面 （入力）
  tension_only: base/members/fields  # 引張ブレース （入力）
  web_F: base/materials/plate_strength  # ウェブの基準強度 F_web
  web_ratio: base/ranks/plate_ratios  # ウェブの幅厚比 d/t
