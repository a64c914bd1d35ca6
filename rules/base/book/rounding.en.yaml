軸方向と曲げの応力度比の和: Sum of the axial and bending ratios
弱軸まわりの検定: A check about the weak axis
丸めで説明できる応力度比の差: Difference in the ratio that rounding explains
曲げモーメントの丸めによる応力度比の幅: What the rounding of the moment adds
軸力の丸めによる応力度比の幅: What the rounding of the axial force adds
直交方向の応力度比の丸めの幅: What the rounding of the other direction's ratio adds
丸めで説明できるせん断応力度比の差: Difference in the shear ratio that rounding explains
応力度比の和の最大値: Highest sum of the ratios
計算書に検定値のある位置の応力度比の和: Sum of the ratios, where the book prints one
せん断応力度比の最大値: Highest shear ratio
計算書に検定値のある位置のせん断応力度比: Shear ratio, where the book prints one
許容曲げ応力度の最小値: Least allowable bending stress
計算書に記載のある位置の許容曲げ応力度: Allowable bending stress, where the book prints one
許容圧縮応力度の最小値: Least allowable compression
計算書に記載のある位置の許容圧縮応力度: Allowable compression, where the book prints one
丸めで説明できる応力度比の差の最大値: Largest difference in a ratio that rounding explains
丸めで説明できるせん断応力度比の差の最大値: Largest difference in a shear ratio that rounding explains
