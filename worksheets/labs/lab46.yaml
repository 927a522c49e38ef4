format: 1
id: lab46
title: {uk: Симплекс-метод, en: The simplex method}
variants: ../../variants/lab46.csv
family: ../families/lab46.yaml
remarks: [source]
optional_columns: [start]
text_columns: {goal: [min, max]}
include:
  - ../methods/canonical.yaml
  - ../methods/simplex.yaml
  - ../methods/artificial_basis.yaml
  - ../methods/optimal_set.yaml
aim:
  uk: Навчитися розв’язувати задачі лінійного програмування симплекс-методом.
  en: To learn to solve linear programs by the simplex method.
task:
  uk: |
    Знайдіть $= if(goal = "min", "найменше", "найбільше")$ значення функції $f$ за наведених обмежень.

    1. Зведіть задачу до канонічної форми.
       $= if(rows(start) > 0, "Почніть із вершини ", "Знайдіть початкову вершину або доведіть, що її немає")$$= if(rows(start) > 0, start, "")$.
    2. Виконайте симплекс-метод. Для кожної таблиці вкажіть розв’язувальний елемент, вершину та $f$.
    3. З’ясуйте, чи існує оптимум, чи функція необмежена, чи допустимих точок немає.
    4. Якщо оптимум існує, запишіть оптимальну точку в початкових змінних і значення функції в ній: дробами або з
       точністю до 0,01. Зазначте у звіті, чи єдина ця точка. Якщо оптимуму немає, залиште ці
       поля порожніми.
  en: |
    Find the $= if(goal = "min", "least", "greatest")$ value of $f$ under the constraints below.

    1. Put the problem in canonical form.
       $= if(rows(start) > 0, "Begin at the vertex ", "Find a starting vertex, or show that there is none")$$= if(rows(start) > 0, start, "")$.
    2. Run the simplex method. Show every tableau with its pivot, its vertex and the value of the function.
    3. Say whether the problem has an optimum, is unbounded or is infeasible.
    4. If there is an optimum, give the optimal point in the original variables and the value of the function at it,
       as fractions or to 0.01. Say in your report whether it is the only one. If there is no optimum, leave
       the point and the value blank.
given: [f, constraints]

cells:
  - {method: canonical, hidden: true}
  - {method: optimal_set, hidden: true}
  - text: {uk: "## Симплекс-метод", en: "## The simplex method"}
  - text:
      uk: >-
        У канонічній задачі мінімізують лінійну функцію невід’ємних змінних за обмежень-рівностей. Базисні змінні
        виражають через вільні: $x_i$ + Σ $a_ij*x_j = b_i$, і так само цільову функцію: $F = p_0$ + Σ $p_j*x_j$.
        Прирівнявши вільні змінні до нуля, дістають вершину допустимої області.
      en: >-
        A canonical problem minimises a linear function of non-negative variables under equations. The basic variables
        are expressed through the free ones, $x_i$ + Σ $a_ij*x_j = b_i$, and so is the objective,
        $F = p_0$ + Σ $p_j*x_j$. Setting the free variables to zero gives a vertex of the feasible region.
  - method: simplex

  - text: {uk: "## Канонічна форма", en: "## The canonical form"}
  - text:
      uk: Максимум функції $f$ шукаємо як мінімум функції $F = -f$.
      en: We seek the maximum of $f$ as the minimum of $F = -f$.
    when: goal = "max"
  - math: |
      F(X) := -f(X)
    when: goal = "max"
  - math: |
      F(X) := f(X)
    when: goal = "min"
  - math: |
      assert arity(f) = arity(constraints), "the objective and the constraints have the same variables"
      [A, b, c, c_0, P] := canonical(f, goal, constraints)
      n := cols(P)
      S := evident_tableau(A, b, n)
      needs_search := rows(start) = 0 and any(S[0] > n)
      is_feasible := 1
      search_steps := []
      steps := []
    hidden: true
  - text:
      uk: >-
        Кожну нерівність, крім умов невід’ємності, перетворюємо на рівняння, увівши додаткову невід’ємну змінну.
        Рівняння з від’ємною правою частиною множимо на $-1$.
      en: >-
        Each inequality other than a sign constraint gets a non-negative slack variable and becomes an equation. An
        equation with a negative right side is multiplied by $-1$.
    when: n > rows(P)
  - text:
      uk: Обмеження вже мають вигляд рівнянь. Якщо права частина від’ємна, множимо рівняння на $-1$.
      en: The constraints are equations already. One with a negative right side is multiplied by $-1$.
    when: n = rows(P)
  - text:
      uk: >-
        Змінна з номером $= argmin(P[:, j]) + 1$ може мати будь-який знак, тому замінюємо її різницею двох невід’ємних
        змінних: перша зберігає цей номер, а друга має номер $= j + 1$.
      en: >-
        Variable number $= argmin(P[:, j]) + 1$ may have either sign, so we replace it by a difference of two
        non-negative ones: the first keeps that number, and the second is number $= j + 1$.
    for: j in negative_parts(P)
  - table:
      value: stack(augment(A, b), transpose(stack(c, -c_0)))
      headings: stack(variable_names([1..n], n), "b")
      row_headings: stack(1 + below(rows(b)), "F")
      caption: {uk: Коефіцієнти рівнянь і цільової функції, en: The coefficients of the equations and of the objective}
    when: rows(b) > 0

  - text: {uk: "## Початкова вершина", en: "## The starting vertex"}
  - when: rows(start) > 0
    cells:
      - text:
          uk: Базисними беремо змінні, додатні у вершині $start =$, і розв’язуємо рівняння відносно них.
          en: The variables that are positive at the vertex $start =$ become basic, and we solve the equations for them.
      - math: |
          S := vertex_tableau(A, b, P, start)
        hidden: true
  - text:
      uk: Кожне рівняння має змінну, що входить лише до нього, і то зі знаком плюс. Ці змінні утворюють допустимий базис.
      en: Each equation has a variable that stands in it alone, with a plus. These variables form a feasible basis.
    when: rows(start) = 0 and not needs_search
  - when: needs_search
    cells:
      - method: artificial_basis
      - math: |
          search_steps := artificial_basis(S, n)
          S := final(search_steps)
          is_feasible := objective(S) = 0
        hidden: true
      - for: k in 0..last(search_steps)
        cells:
          - math: |
              [B, N, T, pivot] := search_steps[k]
            hidden: true
          - table:
              value: T
              headings: stack(variable_names(N, n), "b")
              row_headings: stack(variable_names(B, n), "w")
              mark: pivot
              caption:
                uk: 'Штучний базис, крок $= k$: $w$ = $= objective([B, N, T])$'
                en: 'Artificial basis, step $= k$: $w$ = $= objective([B, N, T])$'
      - text:
          uk: Найменше значення $w$ додатне, тому рівняння не мають невід’ємних розв’язків.
          en: The least value of $w$ is positive, so the equations have no non-negative solution.
        when: not is_feasible
      - text:
          uk: Сума штучних змінних дорівнює нулю, тому допустимий базис знайдено.
          en: The sum of the artificial variables is zero, so a feasible basis is found.
        when: is_feasible
  - math: |
      verdict := "infeasible"
    when: not is_feasible
    hidden: true

  - when: is_feasible
    cells:
      - math: |
          S := priced(cleared(S, n), c, c_0)
          X_0 := original_point(S, P)
        hidden: true
      - text:
          uk: Рівняння залежні; ті, що випливають з інших, відкидаємо. Залишається рівнянь — $= rows(S[0])$.
          en: The equations are dependent, so we drop those that follow from the others. This leaves $= rows(S[0])$.
        when: rows(S[0]) < rows(b)
      - text: {uk: "## Симплекс-таблиці", en: "## The tableaux"}
      - text:
          uk: >-
            Виключаємо базисні змінні з функції $F$ і дістаємо першу таблицю $S$. Розв’язувальний елемент у кожній
            таблиці виділено.
          en: We clear $F$ of the basic variables and have the first tableau $S$. Each tableau has its pivot marked.
      - math: |
          [verdict, steps] := simplex(S)
      - for: k in 0..last(steps)
        cells:
          - math: |
              [B, N, T, pivot] := steps[k]
            hidden: true
          - table:
              value: T
              headings: stack(variable_names(N, n), "b")
              row_headings: stack(variable_names(B, n), "F")
              mark: pivot
              caption:
                uk: >-
                  Крок $= k$: вершина $= original_point([B, N, T], P)$, $f$ = $= f(original_point([B, N, T], P))$
                en: >-
                  Step $= k$: the vertex $= original_point([B, N, T], P)$, $f$ = $= f(original_point([B, N, T], P))$
  - math: |
      j := endless_variable(final(steps))
    when: verdict = "unbounded"
    hidden: true
  - text:
      uk: >-
        У стовпці змінної $x_j$, де $j =$, маємо $p_j < 0$ і жодного додатного
        елемента. Цю змінну можна збільшувати без кінця, і функція $F$ при цьому необмежено спадає.
      en: >-
        The column of $x_j$, where $j =$, has $p_j < 0$ and no positive entry. That
        variable can grow without end, and $F$ then falls without bound.
    when: verdict = "unbounded"
  - when: verdict = "optimal"
    cells:
      - math: |
          [V_opt, D_opt] := optimal_face(final(steps), P)
          X_opt := V_opt[0, :]
          is_unique := rows(V_opt) = 1 and rows(D_opt) = 0
        hidden: true
      - text:
          uk: В останній таблиці немає від’ємних $p_j$, тому її вершина оптимальна.
          en: The last tableau has no negative $p_j$, so its vertex is optimal.
      - math: |
          X_opt =
          f_best := f(X_opt) =
      - text:
          uk: >-
            Серед $p_j$ є нуль: відповідну змінну можна збільшувати, не змінюючи значення функції. Тому оптимальна
            точка не єдина.
          en: >-
            Some $p_j$ is zero: its variable can grow while the function keeps its value. So the optimal point is not
            the only one.
        when: not is_unique
      - table:
          value: V_opt
          headings: variable_names([1..rows(P)], n)
          caption:
            uk: Оптимальні вершини; оптимальні й усі точки між ними
            en: The optimal vertices; every point between them is optimal too
        when: rows(V_opt) > 1
      - text:
          uk: Оптимальна кожна точка променя, що виходить із точки $= X_opt$ у напрямку $= D_opt[k, :]$.
          en: Every point of the ray from $= X_opt$ in the direction $= D_opt[k, :]$ is optimal.
        for: k in below(rows(D_opt))

  - text: {uk: "## Перевірка вбудованою функцією", en: "## Check with the built-in solver"}
  - math: |
      X := zeros(arity(f))
  - when: verdict = "optimal"
    cells:
      - math: |
          Given
            constraints(X)
          X_s := Minimize(F, X) =
          f(X_s) =
      - math: |
          assert |f(X_s) - f_best| <= 10^-7*(1 + |f_best|), "the built-in solver finds the same value"
          assert set_distance(X_s, V_opt, D_opt) <= 10^-6*(1 + |X_s|), "its point is among the optimal ones"
        hidden: true
  - when: verdict = "unbounded"
    cells:
      - text:
          uk: Обмежимо $F$ знизу далеким числом $-M$. Мінімум досягає цієї штучної межі.
          en: We bound $F$ below by a distant number $-M$. The minimum reaches this artificial bound.
      - math: |
          M := 10^6*ceil(1 + |F(X_0)|/10^5)
          Given
            constraints(X)
          fails := 1 on error 0*|Minimize(F, X)|
        hidden: true
      - math: |
          M =
          Given
            constraints(X)
            F(X) >= -M
          X_s := Minimize(F, X)
          F(X_s) =
      - math: |
          assert fails and |F(X_s) + M| <= 10^-7*M, "the built-in solver finds no lower bound either"
        hidden: true
  - when: verdict = "infeasible"
    cells:
      - text:
          uk: >-
            Послабимо обмеження $G*X <= h$ на $t$ і знайдемо найменше $t$, за якого вони сумісні. Воно додатне, тому
            допустимих точок справді немає.
          en: >-
            We relax the constraints $G*X <= h$ by $t$ and find the least $t$ at which they can all be met. It is positive, so
            there is indeed no feasible point.
      - math: |
          [G, h] := half_planes(constraints)
        hidden: true
      - math: |
          t := 0
          u(X, t) := t
          Given
            G*X <= h + t
            t >= 0
          t_min := Minimize(u, X, t)[1] =
      - math: |
          assert t_min > 0, "the built-in solver finds no feasible point either"
        hidden: true

conclusion:
  - when: verdict = "optimal"
    text:
      uk: >-
        Симплекс-метод дав $= if(goal = "min", "найменше", "найбільше")$ значення функції $f_best =$ у точці $X_opt =$.
        $= if(is_unique, "Ця оптимальна точка єдина.", "Оптимальних точок безліч.")$ Вбудована функція Minimize дає те
        саме значення.
      en: >-
        The simplex method gave the $= if(goal = "min", "least", "greatest")$ value $f_best =$ at $X_opt =$.
        $= if(is_unique, "This is the only optimal point.", "There are infinitely many optimal points.")$ The built-in
        Minimize gives the same value.
  - when: verdict = "unbounded"
    text:
      uk: >-
        Функція необмежена $= if(goal = "min", "знизу", "зверху")$ на допустимій області, тому оптимуму немає.
        Перевірка функцією Minimize це підтверджує.
      en: >-
        The function is unbounded $= if(goal = "min", "below", "above")$ on the feasible region, so there is no
        optimum. The check with Minimize confirms this.
  - when: verdict = "infeasible"
    text:
      uk: Обмеження несумісні, тобто допустимих точок немає, і задача не має розв’язку.
      en: The constraints contradict each other, so there is no feasible point and the problem has no solution.

answers:
  outcome:
    kind: choice
    label: {uk: висновок про задачу, en: the verdict}
    options:
      optimal: {uk: оптимум існує, en: there is an optimum}
      unbounded: {uk: цільова функція необмежена, en: the objective is unbounded}
      infeasible: {uk: допустимих точок немає, en: there is no feasible point}
    value: verdict
  x_opt:
    kind: point
    label:
      uk: будь-яка оптимальна точка, якщо оптимум існує
      en: any optimal point, if there is an optimum
    when: verdict = "optimal"
    any_of: points_of(V_opt)
    abs_tol: 0.01
    accept: set_distance(answer, V_opt, D_opt) <= 0.01
  f_opt:
    kind: number
    label: {uk: 'оптимальне значення $f$, якщо оптимум існує', en: 'the optimal value of $f$, if there is one'}
    when: verdict = "optimal"
    value: f_best
    abs_tol: 0.01
    follow: f(x_opt)
