耐震計算ルートの適用条件: Limits of the design routes
高さの上限: Greatest height
軒の高さの上限: Greatest eaves height
地階を除く階数の上限: Most storeys above ground
柱の間隔の上限: Greatest column spacing
延べ面積の上限: Greatest floor area
標準せん断力係数の下限: Least standard shear coefficient
大梁: Girder
地上の階の階高（入力のあるもの）: Height of a storey above ground, where given
高さ・階数・柱の間隔・延べ面積・標準せん断力係数・塔状比が、採用した耐震計算ルートの範囲内にあることを確かめる。:
  Height, storeys, column spacing, floor area, standard shear coefficient and aspect ratio are within the
  limits of the declared route.
この版には、このルートがありません。ルート1-3 は2025年4月1日からです。:
  This edition has no such route. Route 1-3 dates from 1 April 2025.
高さ: Height
軒の高さ: Eaves height
階数: Storeys
柱の間隔: Column spacing
延べ面積: Floor area
標準せん断力係数: Standard shear coefficient
薄板軽量形鋼造でない: Not light-gauge construction
屋上に大きな積載荷重がない: No heavy load on the roof
塔状比: Aspect ratio
平家建ての延べ面積の上限: Greatest floor area of a single storey
層の表の階の数が上限以内: The storey table is within the limit on storeys
階高の合計の上限: Most that the storey heights may add up to
この延べ面積での階数の上限: Most storeys at this floor area
モデルの高さと階の数が上限以内: The model's height and storeys are within the limits
大梁の長さが柱の間隔の上限以内: The girders are within the limit on column spacing
層の表にある地上の階の数が、このルートの上限を超えています。地階を除く階数と、地階・塔屋の指定を確かめてください。:
  The storey table has more storeys above ground than the route allows. Check the declared number, and that
  basements and penthouses are marked.
層の表の階高の合計が、このルートの高さ（または軒の高さ）の上限を超えています。入力した高さを確かめてください。:
  The storey heights add up to more than the route allows for the height or the eaves. Check the declared
  heights.
モデルの高さまたは階の数が、このルートの上限を超えています。地階や塔屋によるものなら、層の表に記してください。:
  The model is taller, or has more storeys, than the route allows. If a basement or penthouse explains it,
  mark that in the storey table.
このルートの柱の間隔の上限より長い大梁があります。勾配などによるものか、柱の間隔を確かめてください。:
  A girder is longer than the column spacing that the route allows. Check the spacing; a slope may explain it.
モデルの計算データの標準せん断力係数が、申告された値より小さくなっています。計算に用いた値を確かめてください。:
  The model's own data has a smaller standard shear coefficient than is declared. Check which the calculation
  used.
他の構造と併用する建築物です。ルート1では、3階建て・高さ 13 m・軒高 9 m・500 m² 以下で、鉄骨造の階はルート1-1 の条件を、鉄筋コンクリート造の階は壁量などの条件を満たすことを確かめてください。:
  The building mixes structures. On route 1, confirm that it is within 3 storeys, 13 m, eaves of 9 m and 500
  m², that the steel storeys meet route 1-1, and that the concrete ones have the walls required.
建物全体が鉄骨造である場合の条件である。他の構造との併用や、大臣があらかじめ認定した構造には別の規定がある。偏心率・幅厚比・接合部など、ルートのその他の条件は各条項で検定する。:
  These limits are for a building wholly of steel. Mixed structures and those approved in advance by the
  minister have rules of their own. A route's other conditions, such as eccentricity, width-thickness and
  connections, have their own clauses.
地上の階の数が、この計算ルートの上限を超えています。根拠をお示しいただくか、図書を補正してください。:
  There are more storeys above ground than this route allows. Please give the grounds, or correct the documents.
階高の合計が、この計算ルートの高さ（または軒の高さ）の上限を超えています。根拠をお示しいただくか、図書を補正してください。:
  The storeys add up to more than the height, or eaves height, that this route allows. Please give the grounds,
  or correct the documents.
モデルの高さまたは階の数が、この計算ルートの上限を超えています。根拠をお示しいただくか、図書を補正してください。:
  The model is higher, or has more storeys, than this route allows. Please give the grounds, or correct the
  documents.
この計算ルートの柱の間隔の上限より長い大梁があります。根拠をお示しいただくか、図書を補正してください。:
  A girder is longer than the column spacing that this route allows. Please give the grounds, or correct the
  documents.
モデルの計算データの標準せん断力係数が、図書に記載の値より小さくなっています。根拠をお示しいただくか、図書を補正してください。:
  The base shear coefficient in the model's data is lower than the stated one. Please give the grounds, or
  correct the documents.
