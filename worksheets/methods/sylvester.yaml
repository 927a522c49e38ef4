format: 1
id: sylvester
title: {uk: Критерій Сильвестра, en: Sylvester's criterion}
origin: 0
cells:
  - text:
      uk: >-
        Кутовий мінор порядку $k$ — це визначник, утворений першими $k$ рядками та стовпцями матриці Гессе. Якщо в
        стаціонарній точці всі кутові мінори додатні, це точка мінімуму (minimum); якщо їхні знаки чергуються,
        починаючи з мінуса, — максимуму (maximum). Інакше за ненульового визначника точка сідлова (saddle), а за
        нульового критерій відповіді не дає (inconclusive).
      en: >-
        The leading minor of order $k$ is the determinant of the first $k$ rows and columns of the Hessian. If at a
        stationary point they are all positive, it is a minimum; if their signs alternate, starting with a minus, it
        is a maximum. Otherwise it is a saddle if the determinant is not zero, and the test is inconclusive if it is.
  - math: |
      leading_minors(H) :=
        for k in 0..rows(H) - 1
          Delta[k] <- det(submatrix(H, 0, k, 0, k))
        Delta
      sylvester(H) :=
        return "inconclusive" if rank(H) < rows(H)
        return "minimum" if all(leading_minors(H) > 0)
        return "maximum" if all(leading_minors(-H) > 0)
        "saddle"
