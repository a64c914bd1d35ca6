基準風速: Basic wind speed
地表面粗度区分: Terrain category
計算書の速度圧: Designer's velocity pressure
地表面粗度区分ごとの数値: Figures by terrain category
風速を一定とする高さ: Height below which the speed is constant
上空風の高さ: Gradient height
べき指数: Exponent
ガスト影響係数（H ≦ 10 m）: Gust factor up to 10 m
ガスト影響係数（H ≧ 40 m）: Gust factor from 40 m
速度圧: Velocity pressure
建築物の高さと軒の高さの平均: Mean of the building's height and its eaves
軒の高さが不明なときは、風圧力の算定で建築物の高さと同じとした。:
  With no eaves height given, the wind is found as if it were the building's height.
平均風速の高さ方向の分布を表す係数: Profile factor of the mean wind speed
ガスト影響係数: Gust factor
風の速度圧: Velocity pressure of the wind
速度圧は q = 0.6·E·V0² とする。基準風速 V0 は地方ごとに 30〜46 m/s、E は高さと地表面粗度区分から求める。:
  The velocity pressure is q = 0.6·E·V0². V0 is 30 to 46 m/s by region, and E follows from the height and the
  terrain.
照合する計算書の速度圧の入力がありません。:
  The designer's velocity pressure is not given, so there is nothing to compare.
速度圧が算定値を下回ります。風を有効にさえぎるものがあるとして減じているのであれば、その妥当性を判断してください。:
  The pressure is below ours. If it was cut because the building is sheltered, judge that.
基準風速は、都道府県全体に共通の下限とだけ照合する。市町村ごとの値と地表面粗度区分は、告示と特定行政庁の規則で確かめること。:
  The wind speed is compared only with a bound that holds for the whole prefecture. Check the town's own speed
  and the terrain in the Notice and the local rule.
基準風速が、告示の 30〜46 m/s の九つの値のどれでもありません。建設地の値を確かめてください。:
  The wind speed is none of the Notice's nine values from 30 to 46 m/s. Confirm the site's.
海岸線などからの距離と高さによれば、地表面粗度区分は II です。区分を確かめてください。:
  By its height and its distance from the shore, the terrain is II. Confirm the category.
地表面粗度区分 II となる海岸・湖岸沿い: On a shore, where the terrain is II
海岸線・湖岸線までの距離: Distance to the shore
湖は、対岸まで 1,500 m 以上のものに限ります。: A lake counts only if it is 1,500 m or more across.
基準風速が、告示に定める値のどれにも当たりません。根拠をお示しいただくか、図書を補正してください。:
  The basic wind speed is none of those in the notice. Please give the grounds, or correct the documents.
海岸線などからの距離と建築物の高さによれば、地表面粗度区分は II となります。根拠をお示しいただくか、図書を補正してください。:
  By the distance from the shore and the building's height, the terrain category is II. Please give the grounds,
  or correct the documents.
速度圧が、告示の式による値を下回っています。風を有効にさえぎるものがあるとして減じている場合は、その根拠をお示しください。:
  The velocity pressure is below the notice's. If it is reduced for shelter, please give the grounds.
