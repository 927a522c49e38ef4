format: 1
id: unit_descent
title:
  uk: Спуск уздовж нормованого антиградієнта
  en: Descent along the unit antigradient
origin: 0
cells:
  - text:
      uk: >-
        Від градієнта $g$ беремо лише напрямок, тому $h$ — це довжина кроку. Якщо в пробній точці $Y$ функція менша,
        переходимо в неї, інакше зменшуємо крок удвічі. Спуск завершуємо, коли крок стане меншим за $epsilon$ або
        градієнт — нульовим. У таблицю записуємо вдалі кроки й останній, а $k$ лічить усі спроби.
      en: >-
        Only the direction of the gradient $g$ is used, so $h$ is the length of a step. If the function is lower at
        the trial point $Y$, we move there; otherwise we halve the step. The descent ends when the step is shorter
        than $epsilon$ or the gradient is zero. The table records the successful steps and the last one, and $k$
        counts all trials.
  - math: |
      unit_descent(f, g, X, h, epsilon) :=
        k <- 0
        T[0, :] <- stack(k, X, f(X), h)
        while 1
          k <- k + 1
          G <- g(X)
          return [X, T] if |G| = 0
          Y <- X - h*G/|G|
          if h < epsilon or (0 on error f(Y) < f(X))
            X <- Y
            T[rows(T), :] <- stack(k, X, f(X), h)
            return [X, T] if h < epsilon
          otherwise
            h <- h/2
