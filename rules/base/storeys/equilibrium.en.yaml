支点反力と荷重の釣合い: Reactions balance the loads
計算書の支点反力の合計は、長期では建築物の重量に、地震時では最下階の層せん断力に釣り合う。:
  The designer's reactions add up to the building's weight in the long term, and to the lowest storey's shear
  in an earthquake.
計算書の支点反力の合計の入力がありません。: No sum of the designer's reactions is given.
反力と比べる層の表がありません。: There is no storey table to hold the reactions against.
支点反力の合計が荷重に足りません。応力計算で抜けた荷重がないか確かめてください。:
  The reactions fall short of the loads. See that the analysis left no load out.
長期の反力は、積載荷重の小さい地震用重量の合計を下限として照合する。:
  The long-term reactions are held against the seismic weights, whose live load is smaller.
柱と筋かいの水平力分担: Shares of the columns and the braces
柱と筋かいが負担する水平力の和は層せん断力に釣り合い、筋かいの分担率 β はその比である。:
  The shears of the columns and the braces add up to the storey's, and β is the braces' share of them.
柱と筋かいが負担する水平力の入力がありません。: The shears of the columns and braces are not given.
β（{direction}）: β, {direction}
柱と筋かいが負担する水平力の和（{direction}）: Shear of the columns and braces, {direction}
水平力から求めた筋かいの分担率（{direction}）: The braces' share, from the shears, {direction}
負担する水平力の和が層せん断力に足りないか、分担率と合いません。応力計算の地震力を確かめてください。:
  The shears fall short of the storey's, or do not give its β. Confirm the seismic forces of the analysis.
長期の鉛直反力の合計: Sum of the long-term vertical reactions
地震時の水平反力の合計（{direction}）: Sum of the horizontal reactions in an earthquake, {direction}
一次設計で柱が負担する水平力の和（{direction}）: Shear of the columns in the first stage, {direction}
一次設計で筋かいが負担する水平力の和（{direction}）: Shear of the braces in the first stage, {direction}
支点反力の合計が、荷重の合計に足りません。根拠をお示しいただくか、図書を補正してください。:
  The reactions add up to less than the loads. Please give the grounds, or correct the documents.
柱と筋かいが負担する水平力の和が層せん断力に足りないか、筋かいの分担率 β が、その水平力から求めた値を下回っています。根拠をお示しいただくか、図書を補正してください。:
  The shears in the columns and braces add up to less than the storey shear, or the braces' share β is below
  what they give. Please give the grounds, or correct the documents.
