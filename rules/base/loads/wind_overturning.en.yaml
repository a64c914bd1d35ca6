暴風時の転倒: Overturning in wind
暴風時の転倒や柱の引抜きは、実況に応じて積載荷重を減らして検討する。:
  Overturning and the uplift of columns in wind are checked with the live load cut to what is really there.
転倒に抵抗する重量と層の表の入力がないため、検定していません。:
  The weight that resists overturning, or the storey table, is not given, so it is not checked.
風による転倒モーメント（{direction}）: Overturning moment from wind, {direction}
自重による抵抗モーメント（{direction}）: Moment that the weight resists, {direction}
風の方向の奥行（{direction}）: Depth of the plan along the wind, {direction}
自重だけでは転倒に抵抗できません。杭の引抜き抵抗などによる検討を確かめてください。:
  Its weight alone does not hold it down. Check the study of the piles' resistance to uplift, or the like.
重心が平面の中央にある剛体として検定する。個々の柱の引抜きは、柱脚と基礎の検討で確かめること。:
  It is taken as a rigid body with its weight at the middle of the plan. Check the uplift of single columns
  with their bases and foundations.
転倒に抵抗する重量: Weight that resists overturning
基礎を含む固定荷重に、実況に応じて減らした積載荷重を加えた値。:
  The dead load with the foundations, and the live load cut to what is really there.
当方の略算では、風圧力による転倒に自重だけでは抵抗できません。暴風時の転倒に対する検討をお示しください。:
  By our rough calculation, the building's weight alone does not resist overturning by wind. Please show the
  check against it.
