format: 1
id: eigen_test
title: {uk: Ознака екстремуму за власними значеннями, en: The eigenvalue test}
origin: 0
cells:
  - text:
      uk: >-
        Якщо власні значення матриці Гессе мають різні знаки, стаціонарна точка сідлова. Якщо всі вони додатні, це
        точка мінімуму, а якщо від’ємні — максимуму. Значення, менші за похибку округлення $epsilon$, вважаємо нулями.
      en: >-
        If the eigenvalues of the Hessian differ in sign, the stationary point is a saddle. If all are positive it is
        a minimum, and if all are negative, a maximum. Values below the rounding error $epsilon$ count as zeros.
  - math: |
      eigen_test(H) :=
        lambda <- eigenvals(H)
        epsilon <- 10^-12*norm(H)
        return "saddle" if min(lambda) < -epsilon and max(lambda) > epsilon
        return "minimum" if min(lambda) > epsilon
        return "maximum" if max(lambda) < -epsilon
        "inconclusive"
