横補剛検討用の曲げモーメント: Moments for the bracing check
横補剛の安全率: Safety factor for bracing
メカニズム時の曲げモーメント: Moments at the mechanism
メカニズム時の曲げモーメントが与えられていない大梁は、技術基準解説書の原則どおり、剛接合の両端が全塑性モーメント F·Zp に達する逆対称曲げとし、安全率（400 N 級 1.2、490 N 級 1.1）を乗じた。:
  A girder with no moments given for the mechanism has its rigid ends fully plastic (F·Zp), in double curvature,
  as the Commentary prescribes, times the safety factor (1.2 for 400 N steel, 1.1 for 490 N).
"{end}の曲げモーメント": Moment at the {end}
塑性ヒンジの曲げモーメント: Moment of a plastic hinge
加力方向: Direction
補剛区間: Segment
メカニズム時の曲げモーメントがすべて 0 です。仮の値でないか確かめてください。:
  Every moment at the mechanism is zero. Check that these are not placeholders.
与えられた方向は満たします。地震力が逆向きのときの曲げモーメントも必要です。:
  The direction given is met. The moments for the opposite direction of the earthquake are needed too.
