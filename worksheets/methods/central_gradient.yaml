format: 1
id: central_gradient
title:
  uk: Градієнт за центральними різницями
  en: The gradient by central differences
origin: 0
cells:
  - text:
      uk: >-
        Кожну частинну похідну замінюємо центральною різницею: зміщуємо одну координату на $delta$ в обидва боки, а
        решту залишаємо без змін. Похибка такої оцінки має порядок $delta^2$.
      en: >-
        Each partial derivative is replaced by a central difference: one coordinate moves by $delta$ either way, and
        the others stay as they are. The error of this estimate is of the order of $delta^2$.
  - math: |
      central_gradient(f, X, delta) :=
        E <- identity(length(X))
        for i in 0..last(X)
          g[i] <- (f(X + delta*E[:, i]) - f(X - delta*E[:, i]))/(2*delta)
        g
