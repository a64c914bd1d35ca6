接合部に作用する曲げモーメントの大きさ: Size of the moment in the joint
レベル1と2の応答がある: Levels 1 and 2 are given
レベル3の応答がある: Level 3 is given
地震レベル: Earthquake level
適用する性能クライテリア: Performance criteria to apply
いずれも研究上の試案で、指定したものだけを検定します。:
  Both are research proposals. Only those named are checked.
性能マトリクス: Performance matrix
損傷制御クライテリア: Damage-control criteria
接合部の耐力と剛性の区分: Strength and stiffness of the joint
全強: Full strength
部分強度・高剛性: Partial strength, high stiffness
部分強度・中剛性: Partial strength, medium stiffness
部分強度・低剛性（耐震要素を併用）: Partial strength, low stiffness, with seismic elements
接合部の全塑性耐力: Full plastic moment of the joint
接合部の最大耐力: Ultimate moment of the joint
取り付く梁の全塑性モーメント: Full plastic moment of the girder
レベル1の層間変形角の許容値を 1/120 とする: The level 1 drift limit is relaxed to 1/120
明記のない半剛接合部は、レベル1の層間変形角の許容値を 1/200 とした。:
  Unless it is relaxed, a semi-rigid joint's drift limit at level 1 is 1/200.
レベル2の層間変形角の許容値: Drift limit at level 2
設計者が定めます。例 1/100。: The designer sets it, such as 1/100.
地震レベルごとの応答: Response at each earthquake level
レベル1: Level 1
レベル2: Level 2
レベル3: Level 3
接合部の曲げモーメント: Moment in the joint
梁端の曲げモーメント: Moment at the girder's end
層間変形角: Storey drift angle
主体構造が降伏する: The main frame yields
耐震要素が降伏する: The seismic elements yield
履歴ダンパーが降伏する: The hysteretic dampers yield
全強とされていますが、接合部の最大耐力が梁の全塑性モーメントに達しません。区分を確かめてください。:
  The joint is stated to be of full strength, but its ultimate moment is under the girder's plastic moment.
  Check its type.
半剛接合部: Semi-rigid joint
全強とされていますが、接合部の最大耐力が梁の全塑性モーメントに達しません。根拠をお示しいただくか、図書を補正してください。:
  The joint is said to be of full strength, but is weaker than the beam's plastic moment. Please give the
  grounds, or correct the documents.
