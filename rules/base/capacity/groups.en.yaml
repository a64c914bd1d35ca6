柱及びはりの部材群としての種別（{direction}）: Rank of the columns and girders as a group, {direction}
筋かいの部材群としての種別（{direction}）: Rank of the braces as a group, {direction}
この階の柱: Columns of the storey
この階の筋かい（{direction}）: Braces of the storey, {direction}
崩壊時に負担する水平力（{direction}）: Horizontal force at collapse, {direction}
部材群としての種別の順位: Order of the groups' ranks
順位（A を 1 とする）: Place, A being 1
柱: Column
筋かい: Brace
部材群としての種別: Ranks of the groups of members
柱及びはりと筋かいのそれぞれについて、種別 A の部材の耐力が 50 % 以上で種別 C が 20 % 以下なら A、種別 C が 50 % 未満なら B、その他は C とする。柱の種別は、接着する大梁、横補剛、接合部を考慮して定める。:
  For the frame and for the braces, a group is A if rank A has at least 50 % of the strength and rank C at
  most 20 %; B if rank C has under 50 %; else C. A column's rank allows for its girders, their bracing and the
  connections.
ルート3ではありません。: The building does not use route 3.
柱及びはり（{direction}）: Columns and girders, {direction}
筋かい（{direction}）: Braces, {direction}
割合の境界値は、第三者の資料一つでのみ確認した。:
  The limits on the shares were seen in only one third-party source.
部材から求めた種別を用います。: The rank found from the members is used.
この階の柱の幅厚比による種別が、計算書の部材群の種別に合いません。塑性ヒンジのできない柱として除いているのかを確かめてください。:
  The ranks of this storey's columns, by their plates, do not fit the designer's rank of the group. Confirm
  whether they were left out as forming no hinge.
種別の算定には、モデルと床荷重が必要です。: Finding the ranks needs a model and floor loads.
βu（{direction}）: βu, {direction}
柱の入力の範囲（{direction}）: What is known of the columns, {direction}
モデルのすべての柱: All of the model's
一覧にある柱: Those of a list
柱の入力なし: None
柱の種別が部材群の種別に合わない（{direction}）: The columns do not fit the group's rank, {direction}
モデルに筋かいがある（{direction}）: The model has braces, {direction}
計算書の種別または βu が、部材と増分解析から求めたものより有利です。崩壊形と部材種別の判定を確かめてください。:
  The designer's rank or βu is more favourable than the members and our push-over give. Confirm the mechanism
  and the members' ranks.
βu は、増分解析の値との差を 0.1 まで認める。: βu may be up to 0.1 below that of our push-over.
この階を名指しする柱: Columns that name this storey
幅厚比による種別の順位: Place of the rank by plates
計算書の柱及びはりの種別が有利な段数（{direction}）:
  Ranks by which the designer's frame is better, {direction}
計算書の筋かいの種別が有利な段数（{direction}）: Ranks by which the designer's braces are better, {direction}
柱の幅厚比による種別が、計算書の部材群の種別に合いません。種別の判定の根拠をご説明ください。:
  The columns' width-thickness ranks do not fit the group rank in the book. Please explain how the rank was
  decided.
計算書の部材群の種別または βu が、当方で求めたものより有利です。崩壊形と部材種別の判定の根拠をご説明ください。:
  The book's group rank or βu is more favourable than ours. Please explain the mechanism and the members' ranks.
