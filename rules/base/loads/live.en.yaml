床用: floors
架構用: frame
地震用: earthquake
室の種類: Use
令第85条の表の区分。表によらないときは、三つの積載荷重を数値で与えます。:
  A row of the Order's table. Or give the three live loads as figures.
住宅の居室・寝室・病室: Dwelling, bedroom or ward
事務室: Office
教室: Classroom
百貨店・店舗の売場: Shop floor
客席・集会室（固定席）: Assembly, fixed seats
客席・集会室（その他）: Assembly, other
自動車車庫・自動車通路: Garage or driveway
教室・売場・客席に連絡する廊下・玄関・階段: Corridor, hall or stair serving a classroom, shop or assembly
屋上広場・バルコニー: Roof terrace or balcony
屋上広場・バルコニー（学校・百貨店）: Roof terrace or balcony of a school or department store
倉庫業を営む倉庫: Commercial warehouse
表にないもの（非歩行の屋根など）: Not in the table, such as a roof without access
積載荷重（{purpose}）: Live load, {purpose}
積載荷重: Live loads
(い) 床の構造計算: Floors
(ろ) 大梁・柱・基礎の構造計算: Girders, columns and foundations
(は) 地震力の計算: Earthquake
令の表にある室の種類: The Order's table has this use
表の積載荷重（{purpose}）: Live load by the table, {purpose}
採用する積載荷重（{purpose}）: Live load used, {purpose}
積載荷重は実況に応じて計算するか、室の種類に応じて令の表の数値による。倉庫業を営む倉庫の床は 3900 N/m² 以上とする。:
  Live loads follow the real building, or the Order's table by use. The floor of a commercial warehouse takes
  at least 3900 N/m².
令の表にない室の種類です。積載荷重が実況に合っているかを判断してください。:
  The Order's table has no row for this use. Judge whether the load fits the real building.
令の表の数値を下回ります。実況に応じて計算した値であれば、その根拠を確かめてください。:
  It is below the Order's table. If it was worked out from the real building, confirm its grounds.
令の表のどの室よりも小さい積載荷重です。非歩行の屋根などの実況に合っているかを判断してください。:
  The live load is below that of every use in the Order's table. Judge whether it fits the real building, as
  on a roof without access.
室の種類の入力がないため、積載荷重は入力値のまま用います。:
  No use is given, so the live loads are used as they stand.
室の種類がなく、数値だけがある: There are figures and no use
最も軽い住宅の居室の値を下回る: It is below the dwelling's, which is the lightest
積載荷重が、令第85条の表のどの室の値よりも小さくなっています。その値の根拠をお示しください。:
  The live load is below that of every room in the table of Article 85. Please give its grounds.
積載荷重が、令第85条の表の数値を下回っています。実況に応じて計算した値であれば、その根拠をお示しください。:
  The live load is below the figure in the table of Article 85. If it was worked out from the actual use, please
  give its grounds.
