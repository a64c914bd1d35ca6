# 計算書の値と照合するときの端数の扱い。
quantities:
  printed_share:
    label: 計算書の端数処理を見込む係数
    symbol: κ
    note: 計算書の値は丸めて印字されるので、再計算した値を 0.5 % まで下回っても同じ値とみなす。
    value: 0.995
