# ブレースを埋め込むコンクリートを、材軸に沿ったばねとみなしたときの剛性。effective_length.yaml が用いる。
quantities:
  hybrid_bed:
    label: コンクリートのばね剛性
    symbol: K
    unit: N/mm²
    cite: hybrid-brace 3(1) 式(14) 式(15) 式(16)
    value: E_c * ρ

  hybrid_restraint_ratio:
    label: 拘束長さ係数
    symbol: ρ
    cite: hybrid-brace 3(2)
    first:
      - when: profile != "H"
        review: 合成接合のばね剛性の式は、H形断面のブレースを対象としています。
        ask: false
      - value: (section.depth - 2 * section.flange) / restraint_depth

  hybrid_modulus:
    label: コンクリートのヤング係数
    symbol: E_c
    unit: N/mm²
    cite: hybrid-brace 3(3)
    value: E_0 * (γ_c / γ_0) ** 2 * (F_c / F_0) ** concrete_exponent

  concrete_base_modulus: {label: ヤング係数の式の基準値, symbol: E_0, value: 33500 N/mm²}
  concrete_base_weight: {label: 基準とする単位体積重量, symbol: γ_0, value: 24 kN/m³}
  concrete_base_strength: {label: 基準とする強度, symbol: F_0, value: 60 N/mm²}
  concrete_exponent: {label: 強度にかかる指数, symbol: m, value: 1 / 3}

uses:  # ほかのファイルにある名前と、その場所
  concrete_strength: hybrid_brace/fields  # コンクリートの設計基準強度 F_c （入力）
  concrete_unit_weight: hybrid_brace/fields  # コンクリートの単位体積重量 γ_c （入力）
  profile: materials/sections  # 断面の種類
  restraint_depth: hybrid_brace/fields  # ウェブからのコンクリート拘束部分の長さ h （入力）
  section: members/fields  # 断面 （入力）
