format: 1
id: example29
title:
  uk: Одиничний градієнт за центральними різницями
  en: The unit gradient by central differences
include: [../methods/central_gradient.yaml]
task:
  uk: Оцініть градієнт у точці $M$ центральними різницями з кроком $delta$ і поділіть його на довжину.
  en: Estimate the gradient at $M$ by central differences with the step $delta$, and divide it by its length.
given: [f, M, delta]

cells:
  - math: |
      f(x1, x2) := (2*x1 - 1)^2 + (x2 + 1)^2
      M := [1, 3]
      delta := 0.01
    hidden: true
  - method: central_gradient
  - math: |
      G := central_gradient(f, M, delta) =
      u := G/|G| =
      f(M) =
      gradient(f, M) =
  - text:
      uk: >-
        Програма посібника не повертає координату на місце перед зміщенням наступної. Тому для цієї функції
        друга компонента в ній дорівнює сумі обох похідних, і надрукований напрямок $v$ хибний.
      en: >-
        The manual's program does not undo one shift before it makes the next. For this function its second
        component is thus the sum of both derivatives, and the printed direction $v$ is wrong.
  - math: |
      S := [G[0], G[0] + G[1]] =
      v := S/|S| =

conclusion:
  uk: >-
    Одиничний градієнт $u =$, значення функції $f(M) =$. Для квадратичної функції центральні різниці дають
    точний градієнт.
  en: >-
    The unit gradient is $u =$, and the value is $f(M) =$. For a quadratic function, central differences give
    the exact gradient.
