柱脚の破壊で耐力が急激に低下しないよう、保有耐力接合とするか、地震時の応力を割り増しても耐えられるようにする。:
  So that its failure causes no sudden loss of strength, a base is full-strength, or else carries the seismic
  forces raised by a factor.
地震時の応力の入力がありません。: No forces with the earthquake are given.
地震時ではありません。: It has no earthquake.
曲げ: Moment
せん断: Shear
軸力: Axial force
保有耐力接合: Full strength
コンクリート: Concrete
アンカーボルト: Anchors
保有耐力接合に必要な曲げ耐力: Moment that full strength needs
安全率: Safety factor
柱脚の終局耐力: Ultimate strength of a base
既製柱脚と、根巻き・埋込み形式の終局耐力は求めません。認定・評定または設計者の計算を確かめるか、その終局耐力を入力してください。:
  The ultimate strength of a proprietary, encased or embedded base is not worked out. Examine its approval or
  the designer's calculation, or give the strengths that it states.
柱脚により Ds を割り増している: Ds is raised for the bases
保有耐力接合でないか、せん断耐力が足りません。ルート3では、柱脚の耐力を保有水平耐力に反映し、1階の Ds を割り増しているか確かめてください。:
  The base is not full-strength, or is short in shear. On route 3, confirm that Qu allows for its strength and
  that the first storey's Ds is raised.
割増率 γ（ルート1-2 で 1.67、その他で 2）は、第三者の実装の既定値である。:
  The factor γ, 1.67 on route 1-2 and 2 on the others, is the default of one third-party program.
既製柱脚、または根巻き・埋込み形式の柱脚: A proprietary, encased or embedded base
保有耐力接合の柱脚: A full-strength base
保有耐力接合の判定に用いる曲げ耐力: Moment that counts towards full strength
一方の軸の地震時の応力がありません。: One axis has no forces of an earthquake.
下記の柱脚は、保有耐力接合の条件を満たしていないか、割り増した地震時のせん断力または軸力に対して耐力が足りません。柱脚の耐力を保有水平耐力と1階の Ds にどう反映したかをご説明ください。:
  These bases are not of full strength, or are too weak for the raised seismic shear or axial force. Please
  explain how the ultimate capacity and the first storey's Ds allow for it.
