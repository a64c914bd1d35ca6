高力ボルトの基準張力と長期許容引張応力度:
  Standard tension and long-term allowable tension of high-strength bolts
この高力ボルトの数値は大臣が個別に指定します。認定書で確かめてください。:
  The minister sets this bolt's figures individually. Check its approval.
基準張力: Standard tension
長期許容引張応力度: Long-term allowable tension
荷重ケース: Load case
ボルトの中心距離: Spacing of bolts
高力ボルトやボルトの相互間の中心距離は、径の 2.5 倍以上とする。:
  Bolt centres are at least 2.5 diameters apart.
ボルトが1本です。: There is one bolt.
必要な中心距離: Spacing required
ボルト孔の径: Diameter of bolt holes
孔の径は、高力ボルトでは径 + 2 mm、ボルトでは径 + 1 mm 以下とする。太いボルトは、支障がなければ 3 mm、1.5 mm まで大きくできる。:
  A hole is at most 2 mm larger than a high-strength bolt, or 1 mm larger than an ordinary one. Thick bolts
  may have 3 and 1.5 mm where strength is not impaired.
孔の径がボルトの径より小さくなっています。入力を確かめてください。:
  The hole is smaller than the bolt. Check the input.
保有水平耐力計算による場合、第68条第4項は適用されません。: Article 68(4) does not apply on route 3.
普通ボルト: An ordinary bolt
孔とボルトの径の差: Clearance
径の差の上限（本文）: Clearance allowed
径の差の上限（ただし書）: Clearance allowed by the proviso
ただし書を使えるボルトの径: Least diameter for the proviso
ただし書による: Under the proviso
ただし書の範囲の孔です。構造耐力上支障がないことを確かめ、larger_hole_justified を指定してください。:
  The hole relies on the proviso. Confirm that strength is not impaired, then state larger_hole_justified.
大臣認定を受けた接合には孔径の規定は適用されません。認定の範囲内かを確かめてください。:
  An approved joint is exempt from the limit. Confirm that this one is within its approval.
上限を超えていますが、ルート3ならこの規定は適用されません。:
  The limit is exceeded, but it does not apply on route 3.
高力ボルトの許容応力度: Allowable stresses of high-strength bolts
摩擦接合のせん断応力度を、基準張力から定まり引張力で低減される許容値以下とし、引張応力度も許容値以下とする。:
  Shear in a friction joint stays within a limit set by the standard tension and reduced by applied tension.
  Tension stays within its own limit.
普通ボルトは、令第90条の許容応力度で検定します。: Ordinary bolts are checked by Article 90.
せん断: Shear
引張: Tension
軸断面積: Shank area
長期に対する倍率: Factor on the long-term value
せん断応力度: Shear stress
引張応力度: Tensile stress
許容せん断応力度: Allowable shear
引張力を同時に受けるときの許容せん断応力度: Allowable shear under tension
許容引張応力度: Allowable tension
告示の一種・二種・三種を F8T・F10T・F11T と読む。S10T は大臣認定品で、F10T と同じ値とした（認定書では未確認）。:
  The notice's classes 1, 2 and 3 are read as F8T, F10T and F11T. S10T is an approved product, given the
  figures of F10T; no approval was read.
力はボルトに均等に分かれるものとする。偏心、めっきなどによるすべり係数の低下、板の耐力は含めない。:
  The bolts share the force equally. Eccentricity, a lower slip factor as from galvanising, and the plates are
  left out.
ボルト孔の径が、令第68条のただし書による大きさです。構造耐力上支障がないとする根拠をお示しください。:
  The bolt hole is of a size that only the proviso allows. Please show that it does the structure no harm.
ボルト孔の径が規定の値を超えています。大臣認定を受けた接合であれば、認定の範囲内であることをお示しください。:
  The bolt hole is larger than the provision allows. If the joint is certified, please show that it is within
  its certification.
