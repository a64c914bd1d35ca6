短期: Short term
記載の検定比: Printed ratio
曲げ: bending
記載の応力度比の和: Sum of the printed ratios
断面検定表の数値の整合: The check table's figures give its ratios
断面検定表に記載された応力、断面性能、許容応力度から、記載の検定比が丸めの範囲で得られること。:
  The forces, section figures and allowable stresses printed in a block give its printed ratios, within their
  rounding.
計算書の断面検定表の入力がありません。: No check table of a book was given for it.
記載の数値から、記載の検定比が得られません。数値が書き換えられていないか確かめてください。:
  The printed figures do not give the printed ratio. Confirm that none was altered.
記載の検定比は、記載の数値と合います。: The printed ratios agree with the printed figures.
ブレースの検定表の数値の整合: A brace's printed figures give its ratio
記載された軸力と許容耐力から、記載の検定比が丸めの範囲で得られること。:
  The printed forces and allowable forces give the printed ratio, within their rounding.
記載の数値による検定比: Ratio from the printed figures
横座屈長さ Lb が、記載の補剛間隔より短くなっています。直接入力なら根拠を確かめてください。:
  Lb is shorter than the printed spacing of the braces. If it was typed in, confirm its grounds.
記載の応力度比の和（円形鋼管は二軸の曲げを合成）: Sum of the printed ratios, with a pipe's resultant
"{effect}": "{effect}"
合計: Total
横座屈長さ: Unbraced length
丸めで説明できる応力度の差（{effect}）: Difference in the stress that rounding explains, {effect}
計算書の検定比が、記載の応力と断面から求めた値と合いません。ご説明または補正をお願いします。:
  The book's ratio is not what its own forces and section give. Please explain or correct it.
横座屈長さ Lb が、記載の補剛間隔より短くなっています。根拠をお示しいただくか、図書を補正してください。:
  The unbraced length Lb is shorter than the printed spacing of the braces. Please give the grounds, or correct
  the documents.
