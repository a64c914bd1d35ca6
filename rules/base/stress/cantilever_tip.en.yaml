片持ち梁の先端が横に拘束されていなければ横座屈長さは部材長より長くなり、2倍とすると満たしません。拘束されていれば tip_braced を指定してください。:
  Unless a cantilever's tip is held sideways, it buckles over more than its length, and over twice that it is
  not shown to hold. If it is held, state tip_braced.
横座屈に対して両端が支点となる: Both ends are supports against lateral buckling
横座屈長さを2倍としても曲げを満たす: Bending is met even over twice the length
片持ち梁の先端が横に拘束されている: A cantilever's tip is held sideways
片持ち梁の横座屈長さを部材長の 2 倍とすると、許容応力度を満たしません。先端の横方向の拘束をお示しください。:
  Over twice its length, the cantilever exceeds its allowable stress. Please show what holds its tip sideways.
