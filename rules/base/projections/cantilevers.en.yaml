2 m を超える片持ち部分の鉛直震度: Vertical earthquake on cantilevers over 2 m
外壁から 2 m を超えて突出する片持ちのバルコニーなどは、鉛直震度 1.0Z 以上の地震力に対して安全であることを確かめる。:
  A balcony or other cantilever that projects more than 2 m from the wall is checked under a vertical seismic
  coefficient of at least 1.0Z.
入力には、長さが 2 m を超える片持ち梁がありません。: The input has no cantilever longer than 2 m.
長さが 2 m を超える片持ち梁があります。鉛直震度による検討を計算書で確かめてください。この規定は告示の本文で確認していません。:
  A cantilever is longer than 2 m. Check the designer's study of the vertical earthquake. The rule was not
  confirmed in the Notice's text.
鉛直震度 1.0Z を満たします。この規定は告示の本文で確認していないため、告示で確かめてください。:
  A vertical coefficient of 1.0Z is met. The rule was not confirmed in the Notice's text, so check it there.
鉛直震度が 1.0Z に足りません。この規定は告示の本文で確認していないため、告示で確かめてください。:
  The vertical coefficient falls short of 1.0Z. The rule was not confirmed in the Notice's text, so check it
  there.
突出長さには部材長を用いる。片持ちスラブは別に確かめること。:
  The member's length is taken as the projection. Check cantilevered slabs separately.
長さが 2 m を超える片持ち梁: A cantilever longer than 2 m
片持ち部分の設計に用いた鉛直震度: Vertical seismic coefficient used for cantilevers
小梁: Beam
片持ち部分の鉛直震度が 1.0Z に足りません。鉛直震度に対する検討をお示しください。:
  The vertical seismic coefficient of the cantilever is under 1.0Z. Please show the check for vertical motion.
