format: 1
id: example39
title:
  uk: Локальні екстремуми, відокремлені нерівностями
  en: Local extrema fenced by inequalities
task:
  uk: Побудуйте поверхню функції та знайдіть один її максимум і один мінімум.
  en: Draw the surface, and find one maximum and one minimum of the function.
given: [f]

cells:
  - math: |
      f(x, y) := sin(x) + sin(y)
    hidden: true
  - math: |
      Z := CreateMesh(f, -10, 10, -10, 10, 50, 50)
  - plot:
      kind: surface
      z: Z
      caption:
        uk: Поверхня функції
        en: The surface of the function
  - text:
      uk: Екстремумів безліч, тому відокремимо потрібну вершину нерівностями.
      en: There are infinitely many extrema, so we fence one peak in with inequalities.
  - math: |
      [x, y] := [1, 1]
      Given
        0 < x < 5
        0 < y < 5
      X_max := Maximize(f, x, y) =
      f(X_max) =
  - text:
      uk: Так само знайдемо западину.
      en: We find a hollow in the same way.
  - math: |
      [x, y] := [3, 3]
      Given
        0 < x < 8
        0 < y < 8
      X_min := Minimize(f, x, y) =
      f(X_min) =

conclusion:
  uk: >-
    У вибраних межах максимум $f(X_max) =$ досягається в точці $X_max =$, а мінімум $f(X_min) =$ — у точці
    $X_min =$. Екстремуми повторюються з періодом $2*pi$ за кожною змінною.
  en: >-
    Within the fences, the maximum $f(X_max) =$ is at $X_max =$, and the minimum $f(X_min) =$ is at $X_min =$.
    The extrema repeat with the period $2*pi$ in each variable.
