計算書の検定値と再計算の一致: The book's figures beside ours
各検定位置の応力度比、許容応力度、断面係数が、記載の断面・鋼種・応力から求めた値と丸めの範囲で一致すること。:
  At each position, the ratios, allowable stresses and moduli agree, within rounding, with those worked out from
  the printed section, grade and forces.
計算書の断面係数が、記載の断面のものより大きくなっています。断面を確かめてください。:
  The book's modulus is larger than that of the section that it names. Check the section.
計算書の許容曲げ応力度が、記載の鋼種・Lb・C から求めた値と異なります。:
  The book's allowable bending stress is not what its grade, Lb and C give.
計算書の許容圧縮応力度が、記載の鋼種と座屈長さから求めた値と異なります。梁では、プログラムが部材の途中の節点を強軸の座屈の支点としていることがあります。:
  The book's allowable compression is not what its grade and buckling lengths give. For a girder, the program may
  have taken a node within the span to hold it against buckling about the strong axis.
計算書の応力度比が、記載の応力と断面から求めた値より小さくなっています。:
  The book's ratio is lower than its forces and section give.
計算書の応力度比が、記載の応力と断面から求めた値より大きくなっています。本ツールが読んでいない応力や条件がないか確かめてください。:
  The book's ratio is higher than its forces and section give. Look for a force or a condition that was not read.
計算書の値は、再計算と丸めの範囲で一致します。: The book's figures agree with ours within rounding.
断面係数: Section modulus
許容曲げ応力度: Allowable bending stress
許容圧縮応力度: Allowable compression
引張を受ける位置では、計算書と同じく、引張応力度比と曲げ応力度比の和で比べる。丸めの幅は、応力 1 kN・1 kN·m、検定比 0.01、断面性能と許容応力度 1 % とした。:
  Where there is tension, the tension and bending ratios are added, as in the book. Rounding is taken as 1 kN and
  1 kN·m in a force, 0.01 in a ratio, and 1 % in a section's figures and an allowable stress.
溶接ののど断面がウェブより大きい仕口: A joint whose welds have more area than the web
断面性能の丸めによる許容応力度の幅: What the rounding of the section adds to an allowable stress
応力度比の合計: Total ratio
せん断応力度比: Shear ratio
組合せ応力度比: Combined ratio
この値は計算書にありません。: The book does not print this figure.
この値に相違はありません。: This figure does not differ.
計算書のせん断応力度比が、記載の応力と断面から求めた値と異なります。: The book's shear ratio is not what its forces and section give.
断面係数の最小の桁: Last digit of a modulus
二軸の曲げを合成しない応力度比の和: Sum of the ratios, with no resultant of the two moments
計算書の検定比が、記載の応力と断面から求めた値と合いません。ご説明または補正をお願いします。:
  The book's ratio is not what its own forces and section give. Please explain or correct it.
計算書のせん断応力度比が、記載の応力と断面から求めた値と異なります。根拠をお示しいただくか、図書を補正してください。:
  The book's shear ratio is not what its forces and section give. Please give the grounds, or correct the
  documents.
計算書の許容曲げ応力度が、記載の鋼種・Lb・C から求めた値と異なります。根拠をお示しいただくか、図書を補正してください。:
  The book's allowable bending stress is not what its grade, Lb and C give. Please give the grounds, or correct
  the documents.
計算書の許容圧縮応力度が、当方の計算値と異なります。強軸・弱軸それぞれの座屈長さと、その支点をご説明ください。:
  The book's allowable compressive stress differs from ours. Please state the buckling length about each axis,
  and what holds its ends.
計算書の断面係数が、記載の断面のものより大きくなっています。根拠をお示しいただくか、図書を補正してください。:
  The book's section modulus is larger than that of the section it names. Please give the grounds, or correct
  the documents.
