clauses:
  building.zone_factor:
    title: 地震地域係数 Z
    summary: Z は、地方の区分に応じて 1.0、0.9、0.8 または 0.7 とする。
    cite:
      - bsl-order 第88条第1項
      - notice-1793 第1
    applies: {kind: building}
    provisos:
      - when: not known(zone_factor)
        verdict: not_applicable
        because: Z の入力がありません。
    require:
      - zone_factor >= greatest_zone_factor
      - zone_factor >= least_zone_factor
    doubts:
      - opens: fail
        when:
          zone_factor >= least_zone_factor
          and not (known(zone_district) and (in_second_zone or in_third_zone))
        because:
          この道県では、市町村により Z が異なります。告示の表で確かめるか、建設地の市・郡を入力してください。
        ask: false
    notes:
      - condition: 条例による割増しは含めない。
    values: {Z: zone_factor, required: greatest_zone_factor}

fields:
  zone_factor: {of: [project], symbol: Z, range: [0.5, 2], label: 地震地域係数, aliases: [地域係数]}

uses:  # ほかのファイルにある名前と、その場所
  greatest_zone_factor: loads/prefectures  # 建設地であり得る最大の Z Z_max
  in_second_zone: loads/zone_districts  # 表の（二）に掲げる市・郡
  in_third_zone: loads/zone_districts  # 表の（三）に掲げる市・郡
  least_zone_factor: loads/prefectures  # 建設地であり得る最小の Z Z_min
  zone_district: loads/zone_districts  # 建設地の市・郡（1980年当時） （入力）
