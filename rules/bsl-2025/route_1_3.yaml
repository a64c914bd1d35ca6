# 2025年4月1日の改正で加わったルート1-3。ルート1-1 と 1-2 の規模の条件は変わらない。
clauses:
  building.route:
    amend: true
    cite:
      - bsl-order 第81条第2項、第3項、第88条第2項
      - notice-593 第一号
      - notice-593-2025 ルート1-3
      - notice-1791 第2第六号
      - bsl-act 第20条第1項

tables:
  route_limits:
    amend: true
    rows:
      1-3: [16, null, 3, 6, 500, 0.3]
    row_cites: {1-3: notice-593-2025 ルート1-3}

# 条項の doubts に書くと、元の版の doubts がすべて置き換わる。
doubts:
  route_1_3_braced:
    about: route
    clauses: building.route
    when: route == "1-3" and seismic_braces
    cite: {source: notice-593-2025, at: ルート1-3 筋かいの割増し係数, confirmed: unverified}
    because:
      規模の条件は満たします。ルート1-3 では筋かいの有効細長比に応じて地震時応力を割り増しますが、
      その係数は収録していません。告示で確かめてください。
    ask: false

  route_1_3_braces_listed:
    about: route
    clauses: building.route
    when: route == "1-3" and braces_evident
    cite: {source: notice-593-2025, at: ルート1-3 筋かいの割増し係数, confirmed: unverified}
    because:
      規模の条件は満たします。水平力を負担する筋かいはないと指定されていますが、ブレースの入力があります。
      筋かいによる応力の割増しの要否を確かめてください。
    ask: false

  route_1_3_scope:
    about: route
    clauses: building.route
    when: route == "1-3" and (light_gauge or heavy_roof_use)
    cite: {source: notice-593-2025, at: 対象外の建築物, confirmed: unverified}
    because:
      規模の条件は満たします。
      薄板軽量形鋼造や屋上の積載荷重が大きい建築物にルート1-3 を使えるかは未確認です。
      告示で確かめてください。
    ask: false

uses:  # ほかのファイルにある名前と、その場所
  all_storeys[]: base/storeys/table  # 層
  aspect_ratio: base/routes/fields  # 塔状比 H/B （入力）
  basement: base/storeys/fields  # 地階 （入力）
  braces_evident: base/storeys/braced  # ブレースの入力がある
  building_height: base/routes/fields  # 建築物の高さ H （入力）
  cantilever: base/members/fields  # 片持ち （入力）
  column_spacing: base/routes/fields  # 柱の間隔の最大値 ℓ_c （入力）
  concrete_storey: base/storeys/order  # 鉄骨造でない階 （入力）
  eaves_height: base/routes/fields  # 軒の高さ H_e （入力）
  floor_area: base/routes/fields  # 延べ面積 A_t （入力）
  heavy_roof_use: base/routes/fields  # 屋上を駐車場など積載荷重の大きな用途に供する （入力）
  height_above_ground: base/routes/eligibility  # 地上の階の階高（入力のあるもの） h
  length: base/members/fields  # 部材長 L （入力）
  light_gauge: base/routes/fields  # 薄板軽量形鋼造 （入力）
  model_height: base/members/frame_fields  # モデルの鉄骨柱の最下端から最上端までの高さ H_m （入力）
  model_shear_coefficient: base/members/frame_fields  # モデルの計算データの標準せん断力係数 C_om （入力）
  model_storeys: base/members/frame_fields  # モデルで鉄骨柱が立つ階の数 （入力）
  penthouse: base/storeys/fields  # 階数に算入しない塔屋 （入力）
  route: base/project  # 耐震計算ルート （入力）
  route_along_x: base/routes/directions  # 耐震計算ルート（X方向）
  routes_differ: base/routes/directions  # 方向によりルートが異なる
  seismic_braces: base/routes/fields  # 水平力を負担する筋かいがある （入力）
  spanning_girders[]: base/routes/eligibility  # 大梁
  standard_shear_x: base/loads/seismic_shear  # 標準せん断力係数（X方向） C_o
  standard_shear_y: base/loads/seismic_shear  # 標準せん断力係数（Y方向） C_o
  storeys_above_ground: base/routes/fields  # 地階を除く階数 n_s （入力）
  storeys_listed: base/storeys/table  # 層の表にある地上の階の数 n
  uses_route_1: base/routes/directions  # ルート1の方向がある
