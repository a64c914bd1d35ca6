地震用重量: Seismic weight
その階の上の床に集めた重量。上の階の分は加えません。:
  The weight gathered at the floor on top of the storey, without the storeys above.
階の上の床の面積: Area of the floor on top
そのうち雪が積もる面積: The part of it that snow lies on
その床に用いる床荷重: Floor loads of that floor
床荷重: Floor load
その階が支える重量: Weight that the storey carries
地震力は、固定荷重と積載荷重の和（多雪区域では積雪荷重を加える）から求める。地震用重量が、少なくとも床の分を含むことを確かめる。:
  The earthquake acts on the dead and live loads, and in a heavy-snow area on the snow. The seismic weight
  must at least hold the floor's own.
床面積または床荷重の入力がないため、照合していません。:
  The floor's area or its loads are not given, so nothing is compared.
最も軽い床の地震用荷重: Seismic load of the lightest floor
地震用の積雪重量: Snow in the seismic weight
柱・梁・壁の重量を含まない下限との照合である。モデルがあれば、再計算した重量とも比べる。:
  This is a lower bound, without columns, beams or walls. With a model, the weight is also compared with the
  recalculated one.
積雪荷重の 0.35 倍を加えると足りません。この割合は慣行です。含めた積雪を確かめてください。:
  It falls short once 0.35 of the snow is added. That share is practice. Confirm what snow was included.
地上の階高の合計: Height of the storeys above ground
層の表が、建築物の階数や高さに足りません。上の階の重量が抜けていないか確かめてください。:
  The storey table falls short of the building's storeys or height. See that no upper storey's weight is left
  out.
層の表が階数や高さに足りない: The storey table falls short of the storeys or the height
地震用重量が、床の荷重に積雪荷重の 0.35 倍を加えた値に足りません。重量に含めた積雪荷重をご説明ください。:
  The seismic weight is less than the floor's load plus 0.35 of the snow load. Please state what snow it
  includes.
