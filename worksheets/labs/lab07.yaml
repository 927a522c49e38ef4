format: 1
id: lab07
title:
  uk: Метод Фібоначчі
  en: Fibonacci search
variants: ../../variants/lab06.csv
family: ../families/lab06.yaml
remarks: [unimodal, newton_converges, newton_from_ends]
include: [../methods/fibonacci.yaml]
aim:
  uk: Запрограмувати метод Фібоначчі та знайти ним мінімум унімодальної функції із заданою точністю.
  en: To program Fibonacci search and to find the minimum of a unimodal function to a given accuracy.
task:
  uk: |
    1. Напишіть програму, яка обчислює числа Фібоначчі: $F[0] = F[1] = 1$, $F[j] = F[j - 1] + F[j - 2]$.
    2. Напишіть програму методу Фібоначчі. За кількість кроків візьміть найменше $n$, для якого
       $F[n + 1] > (b - a)/(2*epsilon)$. Застосуйте програму до функції $f(x)$ на відрізку $[a, b]$.
    3. Запишіть точку мінімуму та значення функції в ній. Перевірте результат функцією Minimize.
  en: |
    1. Write a program that generates the Fibonacci numbers: $F[0] = F[1] = 1$, $F[j] = F[j - 1] + F[j - 2]$.
    2. Write a program for Fibonacci search. Its number of steps is the least $n$ with
       $F[n + 1] > (b - a)/(2*epsilon)$. Apply it to $f(x)$ on the segment $[a, b]$.
    3. Report the minimiser and the value of the function there. Check the result with Minimize.
given: [f, a, b, epsilon]

cells:
  - math: |
      epsilon := 0.001
    hidden: true
  - text: {uk: "## Метод Фібоначчі", en: "## Fibonacci search"}
  - method: fibonacci
  - math: |
      F := fibonacci_numbers((b - a)/(2*epsilon))
      n := last(F) - 1 =
      F[n + 1] =
      T := fibonacci_table(f, a, b, epsilon)
      x_fib := fibonacci(f, a, b, epsilon) =
      f(x_fib) =
  - table:
      value: T
      headings: [$k$, $a$, $b$, $x_1$, $x_2$, $f(x_1)$, $f(x_2)$]
      caption: {uk: Ітерації методу Фібоначчі, en: Iterations of Fibonacci search}
  - plot:
      x: [a, b]
      y:
        - f(x)
        - x: stack(T[:, 3], T[:, 4])
          y: stack(T[:, 5], T[:, 6])
          style: points
          label: {uk: пробні точки, en: trial points}
      points:
        - {value: [x_fib, f(x_fib)], label: {uk: мінімум, en: minimum}}
      caption: {uk: Пробні точки збігаються до мінімуму, en: The trial points close in on the minimum}

  - text: {uk: "## Перевірка вбудованою функцією", en: "## Check with the built-in solver"}
  - math: |
      x := (a + b)/2 =
      Given
        a <= x <= b
      x_min := Minimize(f, x) =
      f(x_min) =
  - math: |
      x_best := GlobalMinimize(f, [[a, b]])
      f_near := max(f(max(a, x_best - 0.0025)), f(min(b, x_best + 0.0025))) # the worst value at a right point
      assert |x_min - x_best| <= 0.0001, "f has a single minimum on [a, b]"
      assert |x_fib - x_best| <= 2*epsilon, "Fibonacci search ends within 2*epsilon of the minimiser"
    hidden: true

conclusion:
  uk: >-
    Метод Фібоначчі дав точку мінімуму $x_fib =$, у якій $f(x_fib) =$; кількість кроків — $= n$. Від результату
    Minimize ця точка відрізняється на $= round(|x_fib - x_min|, 6)$. Це не перевищує гарантованої похибки
    $(b - a)/F[n + 1] =$, відомої ще до початку пошуку.
  en: >-
    In $= n$ steps, Fibonacci search gave the minimiser $x_fib =$, where $f(x_fib) =$. It differs from the result of
    Minimize by $= round(|x_fib - x_min|, 6)$. That is within the bound $(b - a)/F[n + 1] =$, which is known before
    the search begins.

answers:
  x_min:
    kind: number
    label: {uk: точка мінімуму, en: the minimiser}
    value: x_best
    abs_tol: 0.0025 # the method's bound of 2*epsilon, and rounding to three decimals
    mistakes:
      opposite: GlobalMaximize(f, [[a, b]])
  f_min:
    kind: number
    label: {uk: значення функції в точці мінімуму, en: the value of the function there}
    value: f(x_best)
    abs_tol: 0.001
    accept: f(x_best) <= answer <= f_near + 0.0005
    follow: f(x_min)
