clauses:
  girder.slab_restraint:
    title: デッキ合成スラブによる大梁の横補剛
    summary: 大梁は下フランジも圧縮になり横座屈し得るため、デッキ合成スラブだけでは横補剛材とできない。
    cite: deck-slab-qa 構造A-07
    applies: {kind: girder, slab_as_bracing: true}
    cases:
      - when: slab != "composite"
        verdict: fail
        because: コンクリートが硬化したスラブがなければ、横補剛材とはできません。
      - when: slab_connection == "plug_weld"
        verdict: fail
        because: 焼抜き栓溶接で接合したスラブは、大梁の下フランジを拘束できません。
      - when: slab == "composite" and slab_connection == "stud"
        verdict: review
        because:
          頭付きスタッドの場合は、スチフナとスラブの曲げ剛性で下フランジを拘束できることを示す必要があります。
        ask:
          頭付きスタッドで接合したデッキ合成スラブを、大梁の横補剛としています。
          下フランジを拘束できるとする根拠をお示しください。

uses:  # ほかのファイルにある名前と、その場所
  slab: deck_slab/restraint_fields  # スラブ （入力）
  slab_as_bracing: deck_slab/restraint_fields  # スラブを横補剛とみなす （入力）
  slab_connection: deck_slab/restraint_fields  # スラブと梁の接合 （入力）
