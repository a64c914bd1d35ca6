補強アングルの有無: Reinforced with angles
アングルの諸元がないスプリットティ接合部は、補強なしとした。:
  A split-tee connection with no facts about angles has none.
フィレット中心からフランジ端までの幅の2倍: Twice the flange's width beyond the middle of the fillet
降伏線の式は、H形断面のフランジを対象としています。: The yield-line formulas are for the flange of an H.
フィレット中心からボルト孔中心までの距離: Middle of the fillet to the bolt
ボルト孔がフィレット、フランジの縁、または隣の孔にかかります。ボルトの間隔と孔径を確かめてください。:
  A bolt hole runs into the fillet, the flange's edge or the next hole. Check the gauge, pitch and hole.
アングルのフィレット中心から端までの幅の2倍: Twice the angle's width beyond the middle of its fillet
アングルの背からボルト孔中心までの距離: Back of the angle to the bolt
アングルの背からフランジの縁までの距離: Back of the angle to the flange's edge
アングルのフィレット中心からボルト孔中心までの距離: Middle of the angle's fillet to the bolt
ボルト孔がアングルのフィレットまたは縁にかかります。アングルの寸法とボルトの間隔を確かめてください。:
  A bolt hole runs into the angle's fillet or edge. Check the angle's dimensions and the bolt spacing.
実験の範囲内: Within the tested range
ボルトが M20〜M27: Bolts from M20 to M27
ボルトの呼び径は孔径から判断した。: The bolt's size is judged from its hole.
アングルがフランジの縁からはみ出しています。はみ出した部分の耐力は見込めません。:
  The angle overhangs the flange's edge. Its strength there cannot be counted on.
補強アングルがフランジの縁からはみ出しており、その部分の耐力は見込めません。根拠をお示しいただくか、図書を補正してください。:
  The angles overhang the flange, and the part that overhangs adds no strength. Please give the grounds, or
  correct the documents.
