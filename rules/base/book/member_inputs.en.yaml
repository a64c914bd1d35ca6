計算書の補剛数: Number of braces in the book
計算書の座屈長さ係数（{axis}）: Effective length factor in the book, {axis}
モデルの部材長: Length in the model
計算書に中間の補剛間隔の一部しか記載がない: The book prints only some of the spacings
計算書が横補剛を検討している: The book examines its bracing
計算書の横補剛の判定が NG: The book marks its bracing NG
補剛数と座屈長さの入力値: Stated brace counts and buckling lengths
補剛数と座屈長さの入力は、図面にある補剛材と架構の条件に対応すること。:
  The number of braces and the buckling length that were entered answer to the braces and the frame on the
  drawings.
計算書の断面検定表の入力がありません。: No check table of a book was given for it.
実際には設けられないほど密な横補剛が入力され、横座屈の検定が効いていません。スラブなどが、下フランジが圧縮となる範囲も連続して拘束するか確かめてください。:
  The braces entered are closer than any that could be built, so lateral buckling is not checked. Confirm that
  a slab or the like holds the girder throughout, where the bottom flange is compressed too.
座屈長さ係数が 1 未満です。節点の水平移動が拘束されているか確かめてください。:
  The effective length factor is under 1. Confirm that the frame cannot sway.
計算書の部材長が、モデルの 9 割に足りません。どちらが正しいか確かめてください。:
  Its length in the book is under nine tenths of the model's. Confirm which is right.
補剛数と座屈長さ係数は通常の範囲です。:
  The number of braces and the effective length factors are in the usual range.
平均の補剛間隔: Mean spacing of the braces
10 箇所以上で平均間隔 500 mm 未満という目安は、本ツールの判断による。:
  Ten braces or more at a mean spacing under 500 mm is our own mark of such an input.
計算書はこの梁の横補剛を NG としています（一端ピンの梁には均等間隔の方法を使わないなど、判定の方法が異なります）。:
  'The book marks this girder''s bracing NG. Its program judges otherwise: it does not allow even spacing for a
  girder pinned at one end, for one.'
計算書はこの梁の横補剛を検討していません。端部が塑性化しない梁かどうかを確かめてください。:
  The book does not examine this girder's bracing. Confirm that its ends cannot hinge.
計算書には中間の補剛間隔の最大値しかなく、それを最も不利な位置に置くと満たしません。補剛位置を図面で確かめてください。:
  The book prints only the widest of the middle spacings. Put where it does most harm, it does not pass.
  Confirm the positions on the drawings.
座屈長さが、座屈長さ係数と部材長の積より短くなっています。直接入力なら根拠を確かめてください。:
  The buckling length is shorter than its factor times the length. If it was typed in, confirm its grounds.
計算書の両端の検定位置の間の長さ: Length between the positions that the book checks at its ends
平均間隔が 500 mm 未満の密な横補剛が入力されています。横補剛の実際の位置をお示しください。スラブなどによる連続した拘束を見込む場合は、下フランジが圧縮となる範囲も拘束できる根拠をご説明ください。:
  The braces entered are under 500 mm apart on average. Please show where the braces are. If a slab or the like
  is taken to hold the member throughout, please explain how it holds the bottom flange where that is
  compressed.
座屈長さ係数が 1 未満です。節点の水平移動が拘束されているとする根拠をご説明ください。:
  The effective length factor is under 1. Please explain why the frame cannot sway.
座屈長さが、座屈長さ係数と部材長の積より短くなっています。根拠をお示しいただくか、図書を補正してください。:
  The buckling length is shorter than its factor times the length. Please give the grounds, or correct the
  documents.
計算書の部材長が、モデルの部材長の 9 割に足りません。どちらが正しいかをご確認のうえ、補正してください。:
  The length in the book is under nine tenths of the model's. Please say which is right, and correct the other.
下記の梁は、当方の計算では条件を満たしますが、計算書は横補剛を NG としています。計算書の判定の方法と、NG の扱いをご説明ください。:
  These girders meet the conditions on our calculation, but the book marks their bracing NG. Please explain the
  book's method, and how the NG was treated.
下記の梁は保有耐力横補剛の条件を満たさず、計算書にその検討がありません。検討を省いた理由をご説明ください。:
  These girders do not meet the conditions for lateral bracing, and the book does not examine it. Please explain
  why it was left out.
