計算書の許容応力度なら満たす梁: A girder that passes with the book's allowable stresses
応力の丸めでは説明できない超過: An excess that the rounding of the forces does not explain
計算書は 1 以下としています。超過は、印字された応力の切上げ、または計算書が示さない梁の拘束（スラブ、途中の節点）で説明できる範囲です。:
  The book prints 1 or less. The excess is within what is explained by its rounding the forces up, or by a
  restraint of the girder that it does not show (a slab, or a node within the span).
計算書は 1 以下としています。超過は、印字された応力の切上げで説明できる範囲です。:
  The book prints 1 or less. The excess is within what is explained by its rounding the forces up.
計算書の検定比が 1 を超えています。: The ratio that the book prints is over 1.
計算書の検定比: The book's ratio
計算書の検定比が 1 を超えています。ご説明または補正をお願いします。:
  The book's own ratio is over 1. Please explain or correct it.
