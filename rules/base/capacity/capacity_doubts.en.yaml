計算書の保有水平耐力では満たしますが、増分解析による崩壊時の層せん断力では満たしません（{direction}）。:
  It is met with the designer's capacity, but not with the collapse load of our push-over, {direction}.
再計算した必要保有水平耐力は満たしますが、計算書自身の必要保有水平耐力を下回ります（{direction}）。:
  It meets the capacity that we find required, but not the designer's own, {direction}.
計算書の部材群の種別では満たしますが、部材から求めた種別では満たしません（{direction}）。:
  It is met with the designer's rank of the frame, but not with the one found from its members, {direction}.
部材から求めた種別による Ds（{direction}）: Ds for the rank found from the members, {direction}
計算書の保有水平耐力（{direction}）では必要保有水平耐力を満たしますが、当方の増分解析による崩壊時の層せん断力では満たしません。根拠をお示しいただくか、図書を補正してください。:
  The book's ultimate capacity ({direction}) is enough, but the storey shear at collapse in our push-over is
  not. Please give the grounds, or correct the documents.
保有水平耐力（{direction}）が、計算書に記載の必要保有水平耐力を下回っています。ご説明または補正をお願いします。:
  The ultimate capacity ({direction}) is below the required capacity that the book itself prints. Please explain
  or correct it.
部材から求めた部材群の種別（{direction}）によると、保有水平耐力が足りません。種別の判定の根拠をご説明ください。:
  With the group rank ({direction}) that the members give, the ultimate capacity is not enough. Please explain
  how the rank was decided.
