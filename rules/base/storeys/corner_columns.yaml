clauses:
  storey.corner_columns:
    title: 架構の端部の柱と斜め方向の地震力
    summary:
      4階建て以上または高さ 20 m 超の建築物で、架構の端部の柱が階の常時荷重の 20 % 以上を支えるときは、
      斜め方向の地震力に対しても許容応力度計算を行う。
    cite: notice-594 第2第三号ロ
    applies: {kind: storey, penthouse: false}
    provisos:
      - when: not tall_building
        verdict: not_applicable
        because: 4階建て以上または高さ 20 m 超であるという入力がありません。
      - when: not known(column_share)
        verdict: not_applicable
        because: この階の柱の長期軸力がそろっていないため、判定していません。
    cases:
      - when: column_share < 0.2
        verdict: not_applicable
        because: 階の常時荷重の 20 % 以上を支える柱はありません。
      - when: column_share >= 0.2
        verdict: review
        because:
          階の常時荷重の 20 % 以上を支える柱があります。架構の端部の柱であれば、
          斜め方向の地震力（または層せん断力係数の割増し）による検討を確かめてください。
          この規定は告示の本文で確認していません。
        ask: false
    let:
      column_share:
        label: 1本の柱が支える常時荷重の割合の最大値
        symbol: r_N
        first:
          - when: known(end_column_share)
            value: end_column_share
          - when:  sum_over(columns_of_storey, lasting_compression) <= 0
            needs: end_column_share
          - value:
              max_over(columns_of_storey, lasting_compression)
              / sum_over(columns_of_storey, lasting_compression)
    values: {share: column_share}

fields:
  end_column_share:
    of: [storey]
    symbol: r_N
    range: [0, 1]
    label: 架構の端部の柱が支える常時荷重の割合
    help: その階で最大の値。モデルと長期軸力があれば不要です。

uses:  # ほかのファイルにある名前と、その場所
  columns_of_storey[]: capacity/groups  # 柱
  lasting_compression: columns/slenderness_axial  # 長期の最大の圧縮力 N_Lmax
  penthouse: storeys/fields  # 階数に算入しない塔屋 （入力）
  tall_building: projections/penthouses  # 地階を除く階数が 4 以上、または高さが 20 m を超える
