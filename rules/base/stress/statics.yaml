clauses:
  stress.statics:
    title: 部材応力のつり合い
    summary:
      入力された応力が、組み合わせる前の各荷重について、力のつり合いと重力の向きに矛盾しないことを確かめる。
    cite: [bsl-order 第82条第一号・第二号, statics Q = dM/dx、重ね合せ]
    applies: {kind: [column, post, girder, beam, brace]}
    provisos:
      - when: not known(forces) or not any_over(given_cases, is_testable)
        verdict: not_applicable
        because: つり合いを確かめられる応力の入力がありません。
    checks:
      - label: 部材の途中の荷重
        rows: given_cases
        cases:
          - when: span_load_hidden or weak_span_load_hidden
            verdict: review
            because: せん断力が、曲げモーメント図の勾配を大きく上回ります。
            ask: false
          - verdict: pass
            because: 矛盾はありません。
      - label: 曲げモーメントの勾配
        rows: given_cases
        cases:
          - when: shear_too_small_x or shear_too_small_y
            verdict: review
            because: 曲げモーメント図の勾配が、せん断力を大きく上回ります。
            ask: false
          - verdict: pass
            because: 矛盾はありません。
      - label: 長期の応力との和
        rows: given_cases
        cases:
          - when: sag_is_lost or sag_is_doubled or axial_is_lost or axial_is_doubled
            verdict: review
            because: 短期の応力が、長期の応力と水平力による応力の和になっていません。
            ask: false
          - verdict: pass
            because: 矛盾はありません。
      - label: 重力による曲げ
        rows: given_cases
        cases:
          - when: bends_against_gravity
            verdict: review
            because: 長期の曲げモーメントの向きが、重力と逆です。
            ask: false
          - verdict: pass
            because: 矛盾はありません。
      - label: 重力による軸力
        rows: given_cases
        cases:
          - when: column_hangs
            verdict: review
            because: 柱の長期の軸力が引張です。
            ask: false
          - verdict: pass
            because: 矛盾はありません。
    notes:
      - interpretation: 入力の符号や組合せが不明なときは、この条項に反する読み方を、反しない読み方があれば除く。
    roles: statics

rows:
  given_cases:
    label: 入力された荷重ケース
    table: forces
    as_given: true

quantities:
  is_testable:
    label: 部材の全長の応力が入力されている
    value: not isolated and not own_analysis

  is_a_span:
    label: 梁
    value: kind in ["girder", "beam"]

sources:
  statics:
    title: 構造力学（部材の力のつり合い）
    short: 力のつり合い
    issuer: 一般的な力学の関係
    date: 時期によらない
    authority: research
    confirmed: primary
    note: 法令の規定ではなく、応力が満たすべき関係。許容する差は tekihan が定めた値。

uses:  # ほかのファイルにある名前と、その場所
  axial_is_doubled: stress/statics_sums  # 地震力だけの応力に長期の軸力が含まれている
  axial_is_lost: stress/statics_sums  # 地震時の応力に長期の軸力が含まれていない
  bends_against_gravity: stress/statics_gravity  # 長期の曲げモーメントが重力と逆向き
  column_hangs: stress/statics_gravity  # 柱が長期に引張を受ける
  figures_of_another_run: book/findings  # （適合→要判断）別の計算のページの数値による適合です
  forces: members/forces  # 部材応力 （入力）
  isolated: members/forces  # この位置だけの応力 （行ごとの値）
  own_analysis: tekihan  # 再計算による応力 （行ごとの値）
  sag_is_doubled: stress/statics_sums  # 地震力が梁の途中に荷重を加えている
  sag_is_lost: stress/statics_sums  # 短期の応力に長期の曲げが含まれていない
  shear_too_small_x: stress/statics_shear  # せん断力が曲げモーメント図の勾配に満たない（強軸）
  shear_too_small_y: stress/statics_shear  # せん断力が曲げモーメント図の勾配に満たない（弱軸）
  span_load_hidden: stress/statics_shear  # 曲げモーメント図に表れない荷重がある（強軸）
  weak_span_load_hidden: stress/statics_shear  # 曲げモーメント図に表れない荷重がある（弱軸）
