地盤の許容応力度: Allowable bearing stress of the ground
地盤の許容応力度は地盤調査に基づいて定める。地盤の種類に応じた令の表の数値によることもでき、短期は長期の2倍とする。:
  The ground's allowable stress is set from a site investigation. The Order's table by kind of ground may be
  used instead, doubled for the short term.
直接基礎の接地圧の入力がありません。: No bearing pressure of a spread foundation is given.
長期: Long term
短期: Short term
令の表の数値を超えます。地盤調査に基づく許容応力度の算定を確かめてください。:
  It exceeds the Order's table. Check the allowable stress that the site investigation gives.
支持地盤の種類: Kind of bearing ground
岩盤: Rock
固結した砂: Cemented sand
土丹盤: Mudstone
密実な礫層: Dense gravel
密実な砂質地盤: Dense sand
砂質地盤（液状化のおそれのないもの）: Sand that will not liquefy
堅い粘土質地盤: Stiff clay
粘土質地盤: Clay
堅いローム層: Stiff loam
ローム層: Loam
最大の接地圧（長期）: Largest bearing pressure, long term
最大の接地圧（短期）: Largest bearing pressure, short term
接地圧が、令第93条の表による地盤の許容応力度を超えています。地盤調査に基づく許容応力度の算定をお示しください。:
  The ground pressure exceeds the allowable stress in the table of Article 93. Please show the allowable stress
  that the ground survey gives.
