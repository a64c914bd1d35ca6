種別は FD です。Ds の算定で FD として扱っているかを確かめ、そうであれば design_rank に FD と記してください。:
  'The rank is FD. Confirm that Ds was found with this member as FD; if so, state design_rank: FD.'
設計で用いた部材種別: Rank used in the design
ルート3で Ds の算定に用いた種別。幅厚比がこの種別を満たすかを確かめます。:
  On route 3, the rank from which Ds was found. The section is checked against it.
保有耐力横補剛を満たしませんが、設計でこの大梁を FD としています。Ds と保有水平耐力に、横座屈による耐力の低下を見込んでいるかを確かめてください。:
  It is not braced for its full strength, but the design ranks this girder FD. See that Ds and the ultimate
  strength allow for its lateral buckling.
保有耐力横補剛を満たさない大梁を FD としています。横座屈による耐力の低下を、Ds と保有水平耐力にどう見込んだかをご説明ください。:
  A girder without enough lateral bracing is ranked FD. Please explain how Ds and the ultimate capacity allow
  for its loss of strength.
