保有水平耐力に対する筋かいの分担率（{direction}）: Braces' share of the ultimate capacity, {direction}
増分解析による崩壊時の筋かいの分担率（{direction}）: Braces' share at collapse in our push-over, {direction}
計算書の Ds（{direction}）: Designer's Ds, {direction}
鉄骨造の階の Ds: Ds of a steel storey
柱及びはりの部材群が A: Frame group A
柱及びはりの部材群が B: Frame group B
柱及びはりの部材群が C: Frame group C
柱及びはりの部材群が D: Frame group D
構造特性係数（{direction}）: Structural characteristic factor, {direction}
柱脚を考慮した Ds（{direction}）: Ds with the bases allowed for, {direction}
入力された柱脚がすべて保有耐力接合であるため、Ds を割り増していない。:
  Every base listed is full-strength, so Ds is not raised.
表の Ds（{direction}）: Ds by the table, {direction}
Ds の表の行（{direction}）: Row of the table of Ds, {direction}
筋かいが A、または βu = 0: Braces A, or βu = 0
筋かいが B、βu ≦ 0.3: Braces B, βu ≤ 0.3
筋かいが B、0.3 < βu ≦ 0.7: Braces B, 0.3 < βu ≤ 0.7
筋かいが B、βu > 0.7: Braces B, βu > 0.7
筋かいが C、βu ≦ 0.3: Braces C, βu ≤ 0.3
筋かいが C、0.3 < βu ≦ 0.5: Braces C, 0.3 < βu ≤ 0.5
筋かいが C、βu > 0.5: Braces C, βu > 0.5
筋かいの分担率（{direction}）: Braces' share, {direction}
柱及びはりの部材群としての種別（{direction}）: Rank of the frame's group, {direction}
筋かいの部材群としての種別（{direction}）: Rank of the braces' group, {direction}
計算書の Ds では満たします。Ds を確かめるには、部材群としての種別と筋かいの分担率が必要です。:
  It is met with the designer's Ds. To check that Ds, the ranks of the groups and the braces' share are
  needed.
計算書の構造特性係数 Ds: The designer's Ds
Ds は、柱及びはりと筋かいの部材群としての種別と、筋かいの分担率 βu による表の値以上とする。保有耐力接合でない露出柱脚の階では割り増す。:
  Ds is at least the table's value for the ranks of the frame and the braces, and the braces' share βu. It is
  raised over exposed bases that are not full-strength.
照合する計算書の Ds の入力がありません。: No Ds of the designer's is given to compare.
鉄骨造でない階の Ds は検定していません。部材種別と Ds を計算書で確かめてください。:
  The Ds of a storey that is not of steel is not checked. Examine its ranks and Ds in the calculation book.
計算書の Ds が、種別と柱脚から求めた値を下回ります。その根拠を確かめてください。:
  The designer's Ds is below the one that the ranks and the bases give. Confirm its grounds.
鉄骨造でない階の Ds は、計算書の値を用いた。: A storey that is not of steel takes the designer's Ds.
表で最小の Ds: The least Ds of the table
柱脚が不明な最下階は、保有耐力接合でない露出柱脚とした。:
  Unknown bases are taken as exposed and not full-strength.
保有耐力接合でない露出柱脚の階の Ds（{direction}）:
  Ds over exposed bases that are not full-strength, {direction}
アンカーボルトの伸び能力が不明な階は、部材群の種別を D とした。:
  Where the anchors are not known to be ductile, the group is taken as D.
筋かいが不明な階は、Ds が最も大きい行とした。:
  A storey whose braces are unknown takes the row with the greatest Ds.
計算書の Ds が、部材群の種別と柱脚から求めた値を下回っています。根拠をお示しいただくか、図書を補正してください。:
  The book's Ds is below what the group ranks and the bases give. Please give the grounds, or correct the
  documents.
