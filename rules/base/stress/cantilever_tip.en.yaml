片持ち梁の先端が横に拘束されていなければ横座屈長さは部材長より長くなり、2倍とすると満たしません。拘束されていれば tip_braced を指定してください。:
  Unless a cantilever's tip is held sideways, it buckles over more than its length, and over twice that it is
  not shown to hold. If it is held, state tip_braced.
横座屈に対して両端が支点となる: Both ends are supports against lateral buckling
横座屈長さを2倍としても曲げを満たす: Bending is met even over twice the length
片持ち梁の先端が横に拘束されている: A cantilever's tip is held sideways
片持ち梁の先端が横に拘束されていない場合は、横座屈長さが部材長より長くなり、許容応力度を超えるおそれがあります。先端の拘束の考え方と、検定に用いた横座屈長さをご説明ください。:
  If the cantilever's tip is not held sideways, its unbraced length exceeds its length, and it may exceed its
  allowable stress. Please explain how the tip is taken to be held, and the unbraced length that was used.
