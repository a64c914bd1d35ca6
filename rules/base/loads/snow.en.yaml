垂直積雪量: Snow depth
特定行政庁が定める値。「30 cm」のように単位を付けてください。:
  As the local authority sets it. Write its unit, as in 30 cm.
積雪の単位荷重: Unit weight of snow
計算書の積雪荷重: Designer's snow load
屋根の水平投影面積あたり。屋根形状係数と割増しを含めた値。:
  On the roof's plan area, with the shape factor and any increase.
屋根勾配: Roof slope
屋根に雪止めがある: The roof has snow guards
多雪区域にある: The site is in a heavy-snow area
多雪区域と明記がなく、垂直積雪量が 1 m 以上でもない敷地は、一般の区域とした。:
  A site not stated to be in a heavy-snow area, nor to have 1 m of snow, is taken to be outside one.
地震用重量に含める積雪荷重の割合: Share of the snow in the seismic weight
積雪の単位荷重の下限: Least unit weight of snow
採用する積雪の単位荷重: Unit weight of snow used
屋根形状係数: Roof shape factor
勾配が不明な屋根は、積雪荷重を低減しない陸屋根とした。:
  A roof of unknown slope is taken as flat, with no reduction of the snow.
雪止めの有無が不明な屋根は、雪止めがあるものとした。: A roof that may have snow guards is taken to have them.
屋根の積雪荷重: Snow load on the roof
積雪荷重: Snow load
積雪荷重は、単位荷重（積雪 1 cm あたり 20 N/m² 以上）に垂直積雪量と屋根形状係数を乗じて求める。緩勾配で長く軽い屋根では、降雨の分を割り増す。:
  The snow load is the unit weight, at least 20 N/m² for each cm, times the depth and the roof's shape factor.
  On a long, flat, light roof it is raised for rain.
垂直積雪量が 1 m 以上ですが、多雪区域ではないとされています。特定行政庁の指定を確かめてください。:
  The snow is 1 m deep or more, yet the site is said not to be in a heavy-snow area. Check what the local
  authority has designated.
照合する計算書の積雪荷重の入力がありません。:
  The designer's snow load is not given, so there is nothing to compare.
雪下ろしの慣習により垂直積雪量を 1 m まで減らしているのであれば、その妥当性と表示を確かめてください。:
  If the depth was cut towards 1 m because snow is customarily cleared, judge that, and check the notice that
  must be posted.
垂直積雪量と多雪区域の単位荷重は、特定行政庁の規則の値を与えること。:
  Give the depth, and in a heavy-snow area the unit weight, from the local authority's rule.
垂直積雪量が小さすぎます。単位のない数値は mm です。「30 cm」のように単位を付けてください。:
  "The snow depth is too small. A bare number is in mm: give its unit, as in 30 cm."
降雨による割増しは、勾配 2 度以下と長さ 50 m 以上で一定として満たします。この扱いは告示の本文で確認していないため、告示で確かめてください。:
  It is met with the factor for rain held constant below 2° and beyond 50 m. That was not confirmed in the
  Notice's text, so check it there.
垂直積雪量を cm の数値で書いた疑いがある: The depth may be a figure in cm, read as mm
多雪区域の地震用重量には、荷重の組合せにならい積雪荷重の 0.35 倍を含めた。この割合は慣行で、令第88条にはない。:
  In a heavy-snow area the seismic weight has 0.35 of the snow, as the load combination does. That share is
  practice, and is not in Article 88.
積雪荷重が、垂直積雪量から求めた値を下回っています。雪下ろしによる低減であれば、その根拠と表示の方法をお示しください。:
  The snow load is below what the snow depth gives. If it is reduced for snow removal, please give the grounds,
  and say how that is posted.
