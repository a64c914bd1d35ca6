板要素の幅厚比（学会規準）: Plate limits of the AIJ standard
全断面を有効として許容応力度を検定できるよう、フランジを 0.53√(E/F)、圧縮材のウェブを 1.6√(E/F)、梁のウェブを 2.4√(E/F) 以下とする。:
  So that the whole section counts in the stress checks, a flange is within 0.53√(E/F), the web of a
  compression member within 1.6√(E/F), and that of a beam within 2.4√(E/F).
中実断面には局部座屈する板要素がありません。: A solid bar has no plate to buckle locally.
この断面形状の制限値は収録していません。規準で確かめてください。:
  The limits for this shape are not encoded. Check them in the standard.
二縁で支持された圧縮板の係数: Coefficient of a compressed plate held on two edges
フランジの制限値: Flange limit
角形鋼管には柱のウェブの制限値を用い、板幅は安全側に外法寸法とした。:
  A box is held to the limit for a column's web, with each side measured overall, which errs on the safe side.
円形鋼管の制限値 0.114E/F は、資料で確認できていない。:
  The limit of 0.114E/F for a pipe was not confirmed in any source.
ウェブの制限値: Web limit
制限値を超える部分を無効として設計されています。本プログラムの応力度は全断面によるため、有効断面での検定を確かめてください。:
  The design ignores the part beyond the limit. The stresses here are on the whole section, so confirm the
  check on the effective section.
外法寸法では制限値を超えます。角部を除いた板幅で確かめてください。:
  The limit is exceeded with the side measured overall. Confirm it with the flat width between the corners.
大梁と小梁には梁のウェブ、柱・間柱・ブレースには圧縮材のウェブの制限値を用いる。軸力の大きい梁は別に確かめること。:
  Girders and beams take the limit for a beam's web; columns, posts and braces that for a compression
  member's. Check separately a beam with much axial force.
規準は、制限値を超える部分を無効とした断面で検定することも認めている。その場合は effective_section_checked を記すと要判断になる。:
  The standard also allows a check on the section without the part beyond the limit. Stating
  effective_section_checked turns this into an item for review.
幅厚比を超える部分を無効として検定している: The design ignores the part of a plate beyond the limit
板要素の幅厚比が、外法寸法では制限値を超えています。角部を除いた板幅による検討をお示しください。:
  On its outer size, a plate is over its width-thickness limit. Please show the check on the flat width.
