床荷重: Floor load
固定荷重: Dead load
床版の自重と仕上げを含めます。: With the slab's own weight and the finishes.
外壁の単位重量: Weight of the outer walls
壁面 1 m² あたり。: For each m² of wall.
固定荷重の内訳: Make-up of the dead load
床版、仕上げ、天井などを一行ずつ。表にないものは重量を与えます。:
  A row for the slab, each finish and the ceiling. Give the weight of what the table lacks.
名称: Name
種別: Kind
鉄筋コンクリート: Reinforced concrete
モルタル塗・人造石塗・タイル張: Mortar, artificial stone or tiles
フロアリングブロック張: Flooring blocks
アスファルト防水層: Asphalt waterproofing
板張（根太・大引を含む）: Boards, with joists and sleepers
瓦ぶき（ふき土なし）: Roof tiles, not bedded
瓦ぶき（ふき土あり）: Roof tiles, bedded in clay
波形鉄板ぶき: Corrugated steel roofing
薄鉄板ぶき: Thin steel roofing
ガラス屋根: Glass roof
厚形スレートぶき: Thick slates
天井（さお縁）: Batten ceiling
天井（繊維板・打上げ板・合板・金属板）: Board or metal ceiling
天井（木毛セメント板）: Wood-wool cement ceiling
天井（格縁）: Coffered ceiling
天井（しっくい塗）: Plaster ceiling
天井（モルタル塗）: Mortar ceiling
厚さ: Thickness
重量: Weight
床・屋根・天井の固定荷重: Dead loads of floors, roofs and ceilings
単位面積当たり荷重: Load for each m²
厚さ 1 cm 当たりの荷重: Load for each cm of thickness
内訳: Layer
固定荷重は建築物の実況に応じて計算する。仕上げなどは、令の表の数値によることができる。:
  Dead loads follow the real building. Finishes and the like may be taken from the Order's table.
内訳の入力がないため、固定荷重は入力値のまま用います。:
  No make-up is given, so the dead load is used as it stands.
内訳ごとの荷重: Load of a layer
内訳の合計: Sum of the layers
表の数値による合計を下回ります。実況による値であれば、その根拠を確かめてください。:
  It is less than the sum by the table. If it follows the real building, confirm its grounds.
固定荷重が、令第84条の表の数値などを用いて内訳から求めた合計を下回っています。実況による値であれば、その根拠をお示しください。:
  The dead load is below the sum of its layers, found from the table of Article 84 and the like. If it is the
  actual load, please give its grounds.
