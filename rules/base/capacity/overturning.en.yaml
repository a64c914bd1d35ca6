地盤・杭の極限支持力による転倒抵抗モーメント:
  Overturning resistance at the ultimate capacity of the ground or piles
塔状比が 4 を超える方向について、圧縮側と引抜き側のうち小さい方。:
  In the direction where height over width exceeds 4; the lesser of bearing and uplift.
塔状比が 4 を超える建築物の転倒: Overturning where height over width exceeds 4
ルート3で塔状比が 4 を超えるときは、標準せん断力係数 0.3 以上の地震力、または保有水平耐力に相当する地震力に対して、地盤と杭が極限支持力に達しないことを確かめる。:
  On route 3, where height over width exceeds 4, the ground and piles must not reach their ultimate capacity
  under a standard shear coefficient of 0.3 or more, or under the forces at Qu.
ルート3の指定がありません。: Route 3 is not stated.
塔状比が 4 以下です。: Height over width is 4 or less.
塔状比が 4 を超えています。計算書の転倒の検討を確かめてください。この規定は告示の本文で確認していません。:
  Height over width exceeds 4. Check the designer's study of overturning. The rule was not confirmed in the
  Notice's text.
標準せん断力係数 0.3 による転倒モーメント: Overturning moment at a coefficient of 0.3
転倒モーメントは抵抗モーメント以下です。この規定は告示の本文で確認していないため、告示で確かめてください。:
  The moment is within the resistance. The rule was not confirmed in the Notice's text, so check it there.
転倒モーメントが抵抗モーメントを超えます。保有水平耐力時の地震力で検討しているかを確かめてください。この規定は告示の本文で確認していません。:
  The moment exceeds the resistance. Check whether the forces at Qu were used instead. The rule was not
  confirmed in the Notice's text.
塔状比と層の表の入力がありません。: Neither the aspect ratio nor a storey table is given.
塔状比は、モデルの柱の全高を、最下階の柱の並びの短い方の幅で割って求めた。:
  The aspect ratio is the whole height of the model's columns over the lesser width of its lowest storey.
モデルの最下階の柱の並びの、短い方の幅: The lesser width of the model's lowest storey
標準せん断力係数を 0.3 として当方で求めた転倒モーメントが、抵抗モーメントを超えています。転倒の検討と、それに用いた地震力をお示しください。:
  The overturning moment that we find with a base shear coefficient of 0.3 exceeds the resisting moment. Please
  show the check against overturning, and the seismic force that it uses.
