format: 1
id: example02
title:
  uk: Екстремум за знаком першої похідної
  en: The first-derivative test
task:
  uk: >-
    Дослідіть на екстремум функцію $exp(x) - x$.
  en: >-
    Find the extrema of $exp(x) - x$.

cells:
  - math: |
      f(x) := exp(x) - x
  - text:
      uk: >-
        Знайдемо похідну та її корені.
      en: >-
        We find the derivative and its roots.
  - math: |
      df(x) := diff(f(x), x) ->
      x_0 := df(x) = 0 -> solve, x
  - text:
      uk: >-
        Похідна існує скрізь, тому інших критичних точок немає. Визначимо її знак ліворуч і праворуч від кореня.
      en: >-
        The derivative exists everywhere, so there are no other critical points. We find its sign on each side of the
        root.
  - math: |
      df(x_0 - 1) =
      df(x_0 + 1) =
      f(x_0) =
  - math: |
      assert df(x_0 - 1) < 0 < df(x_0 + 1), "the derivative changes from minus to plus"
    hidden: true
  - plot:
      x: [-2, 2]
      y: [f(x), {y: df(x), style: dashed, label: $f'(x)$}]
      points:
        - {value: '[x_0, f(x_0)]', label: {uk: мінімум, en: minimum}}
      caption: {uk: Функція та її похідна, en: The function and its derivative}

conclusion:
  uk: >-
    У точці $x_0 =$ похідна змінює знак із мінуса на плюс, отже, це точка мінімуму, і $f(x_0) =$.
  en: >-
    At $x_0 =$ the derivative changes from minus to plus, so this is a minimiser, and $f(x_0) =$.
