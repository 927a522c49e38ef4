format: 1
id: fletcher_reeves
title: {uk: Метод спряжених градієнтів Флетчера — Рівса, en: The Fletcher-Reeves conjugate gradient method}
include: [line_search.yaml]
origin: 0
cells:
  - text:
      uk: >-
        Перший крок робимо проти градієнта. Далі до нового градієнта $G$ додаємо попередній напрямок $p$ з коефіцієнтом
        $beta$, що дорівнює відношенню квадратів довжин нового й попереднього градієнтів. Крок $alpha$ дає точний
        пошук. Зупиняємося, коли жодна компонента градієнта за модулем не перевищує $epsilon$, або після $M$ кроків.
      en: >-
        The first step goes against the gradient. After that the previous direction $p$ is added to the new gradient
        $G$ with the factor $beta$, the ratio of the squared lengths of the new and the previous gradient. An exact
        search gives the step $alpha$. We stop when no component of the gradient exceeds $epsilon$ in size, or after
        $M$ steps.
  - math: |
      fletcher_reeves(f, g, X, epsilon, M) :=
        k <- 0
        beta <- 0
        p <- zeros(length(X))
        T[0, :] <- stack(k, X, f(X), 0, beta, p)
        while normi(g(X)) > epsilon and k < M
          G <- g(X)
          p <- G + beta*p
          alpha <- line_search(g, X, -p)
          X <- X - alpha*p
          k <- k + 1
          T[k, :] <- stack(k, X, f(X), alpha, beta, p)
          beta <- |g(X)|^2/|G|^2
        [X, T]
