デッキ合成スラブによる大梁の横補剛: A deck slab as a girder's lateral restraint
大梁は下フランジも圧縮になり横座屈し得るため、デッキ合成スラブだけでは横補剛材とできない。:
  A girder's bottom flange is compressed too and may buckle laterally, so a deck slab alone does not brace it.
コンクリートが硬化したスラブがなければ、横補剛材とはできません。:
  Without hardened concrete, a deck is no restraint.
焼抜き栓溶接で接合したスラブは、大梁の下フランジを拘束できません。:
  A slab on plug welds cannot hold a girder's bottom flange.
頭付きスタッドの場合は、スチフナとスラブの曲げ剛性で下フランジを拘束できることを示す必要があります。:
  With studs, it must be shown that stiffeners and the slab's bending hold the bottom flange.
頭付きスタッドで接合したデッキ合成スラブを、大梁の横補剛としています。下フランジを拘束できるとする根拠をお示しください。:
  A composite deck slab with headed studs is taken to brace the girder. Please show how the bottom flange is
  held.
