format: 1
id: example35
title:
  uk: Кутові мінори та власні значення
  en: Leading minors and eigenvalues
task:
  uk: З’ясуйте за кутовими мінорами та за власними значеннями, чи є матриця додатно визначеною.
  en: Tell from the leading minors and from the eigenvalues whether the matrix is positive definite.
given: [H]

cells:
  - math: |
      H := [[5.333, -2, 0.222], [-2, 6.375, -1.5], [0.222, -1.5, 0.648]]
    hidden: true
  - text:
      uk: Обчислимо визначники кутових підматриць і власні значення.
      en: We find the determinants of the leading blocks, and the eigenvalues.
  - math: |
      Delta_1 := det(submatrix(H, 0, 0, 0, 0)) =
      Delta_2 := det(submatrix(H, 0, 1, 0, 1)) =
      Delta_3 := det(submatrix(H, 0, 2, 0, 2)) =
      lambda := eigenvals(H) =
  - text:
      uk: >-
        Для контролю: сума власних значень дорівнює сліду матриці, а добуток — її визначнику.
      en: As a check, the eigenvalues add up to the trace, and their product is the determinant.
  - math: |
      sum(lambda) =
      tr(H) =
      product(lambda) =
  - math: |
      assert min(Delta_1, Delta_2, Delta_3, lambda) > 0, "the matrix is positive definite"
    hidden: true

conclusion:
  uk: Усі кутові мінори та всі власні значення $lambda =$ додатні, отже, матриця додатно визначена.
  en: All the leading minors and all the eigenvalues $lambda =$ are positive, so the matrix is positive definite.
