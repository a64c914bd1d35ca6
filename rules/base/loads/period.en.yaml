地盤種別: Ground class
第1種地盤: Class 1
第2種地盤: Class 2
第3種地盤: Class 3
固有周期の算定に用いる高さ: Height for the natural period
建築物の高さと異なる場合のみ。: Only where it is not the building's height.
鉄骨造または木造の階の高さの合計: Height of the steel or timber storeys
他の構造の階がある場合のみ。: Only where some storeys are of another structure.
計算書の一次固有周期（{direction}）: Designer's natural period, {direction}
計算書の振動特性係数（{direction}）: Designer's Rt, {direction}
固有周期を告示の式によらずに定めている: The period is not by the Notice's formula
地盤種別ごとの Tc: Tc by ground class
地盤の周期: Period of the ground
設計用一次固有周期: Natural period for design
鉄骨造の階の高さの比: Share of the height that is steel
振動特性係数: Vibration characteristic factor
告示の式による固有周期では満たしません。特別な調査・研究による Rt と Ai を用いているのであれば、その妥当性を判断してください。:
  Not met with the period by the Notice's formula. If Rt and Ai come from a special study, judge that.
固有周期と振動特性係数 Rt: Natural period and Rt
固有周期は T = h(0.02 + 0.01α)、Rt は T と地盤種別から求める。特別な調査・研究によっても、Rt はその 3/4 を下回れない。:
  The period is T = h(0.02 + 0.01α), and Rt follows from T and the ground class. Even a special study may not
  take Rt below 3/4 of that.
Rt（{direction}）: Rt, {direction}
照合する計算書の値の入力がありません。: The designer's figure is not given, so there is nothing to compare.
固有周期（{direction}）: Period, {direction}
固有周期の算定に用いた高さが、建築物の高さを超えています。:
  The height used for the period exceeds the building's height.
計算書の端数処理として、Rt は 0.005、固有周期は 0.01 秒までの差を認める。:
  For the book's rounding, Rt may differ by 0.005 and the period by 0.01 s.
照合する計算書の固有周期と Rt の入力がありません。: No period or Rt of the designer's is given to compare.
鉄骨造の階高の合計: Height of the steel storeys
鉄骨造の階の階高: Height of a steel storey
固有周期の算定に用いた高さが、建築物の高さや階高の合計の 2/3 に足りません。周期が短いと上の階の Ai が小さくなります。高さを確かめてください。:
  A height used for the period is under two thirds of the building's, or of its storeys'. A short period
  lowers Ai in the upper storeys. Confirm the heights.
固有周期は、告示の式の値と一致します。: The period is that of the Notice's formula.
固有周期の算定に用いた高さが低すぎる: A height used for the period is too low
固有周期の算定に用いた高さが、建築物の高さを超えています。根拠をお示しいただくか、図書を補正してください。:
  The height used for the period exceeds the building's. Please give the grounds, or correct the documents.
固有周期の算定に用いた高さ、または鉄骨造の部分の高さが、建築物の高さや該当する階の階高の合計の 2/3 に足りません。根拠をお示しいただくか、図書を補正してください。:
  The height used for the period, or that of the steel part, is under 2/3 of the building's height or of the sum
  of the storeys concerned. Please give the grounds, or correct the documents.
告示の式による固有周期では、規定を満たしません。特別な調査・研究による Rt と Ai を用いている場合は、その内容をお示しください。:
  With the notice's period, the provision is not met. If Rt and Ai come from a special study, please submit it.
計算書の固有周期が、告示の式の値と異なります。算定に用いた高さと、特別な調査・研究の有無を確かめてください。:
  The designer's period is not what the Notice's formula gives. Check the height used, and whether there is a
  special study.
計算書の Rt が、告示の式の値を下回ります。算定に用いた高さと、特別な調査・研究の有無を確かめてください。:
  The designer's Rt is below what the Notice's formula gives. Check the height used, and whether there is a
  special study.
計算書の固有周期が、告示の式による値と異なります。算定に用いた高さと、特別な調査・研究による場合はその内容をお示しください。:
  The book's period differs from the notice's. Please state the height that was used and, if it rests on a special
  study, submit that.
計算書の Rt が、告示の式による値を下回っています。算定に用いた高さと、特別な調査・研究による場合はその内容をお示しください。:
  The book's Rt is below the notice's. Please state the height that was used and, if it rests on a special study,
  submit that.
