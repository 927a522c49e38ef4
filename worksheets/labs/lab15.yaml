format: 1
id: lab15
title: {uk: Градієнт функції в точці, en: The gradient at a point}
variants: ../../variants/lab15.csv
family: ../families/lab15.yaml
aim:
  uk: Навчитися знаходити градієнт символьно, обчислювати його в точці та визначати напрямок найшвидшого зростання функції.
  en: To find a gradient symbolically, to evaluate it at a point and to find the direction of steepest ascent.
task:
  uk: |
    1. Знайдіть символьно частинні похідні функції $f(x, y, z)$ і складіть із них градієнт.
    2. Обчисліть градієнт у точці $point$, його довжину та одиничний вектор того самого напрямку.
    3. Обчисліть значення функції в цій точці.
  en: |
    1. Differentiate $f(x, y, z)$ symbolically by each variable, and collect the derivatives into the gradient.
    2. Evaluate the gradient at $point$, with its length and the unit vector along it.
    3. Evaluate the function at that point.
given: [f, point]

cells:
  - text:
      uk: |
        ## Теоретичні відомості

        Градієнт — це вектор, складений із частинних похідних функції. Він перпендикулярний до поверхні рівня і
        вказує напрямок найшвидшого зростання функції, а його довжина дорівнює швидкості цього зростання. У
        протилежному напрямку, вздовж антиградієнта, функція найшвидше спадає.

        ## Частинні похідні
      en: |
        ## Theory

        The gradient is the vector of a function's partial derivatives. It is normal to the level surface and points
        the way in which the function grows fastest; its length is the rate of that growth. In the opposite
        direction the function falls fastest.

        ## The partial derivatives
  - math: |
      g_x(x, y, z) := diff(f(x, y, z), x) ->
      g_y(x, y, z) := diff(f(x, y, z), y) ->
      g_z(x, y, z) := diff(f(x, y, z), z) ->
      g(x, y, z) := [g_x(x, y, z), g_y(x, y, z), g_z(x, y, z)]

  - text:
      uk: |
        ## Градієнт у точці

        Підставимо координати точки $M$, знайдемо довжину $L$ градієнта $G$ та одиничний вектор $u$.
      en: |
        ## The gradient at the point

        We put in the coordinates of $M$, and find the length $L$ of the gradient $G$ and the unit vector $u$.
  - math: |
      M := point
      G := g(M) ->
  - hidden: true
    math: assert |G| > 10^-9, "the gradient at the point is not zero, so it has a direction"
  - math: |
      L := |G| =
      u := G/L =
      f_M := f(M) ->

  - text:
      uk: |
        ## Перевірка

        Порівняємо результат із вбудованою функцією gradient. Крім того, похідна функції вздовж напрямку $u$ має
        дорівнювати довжині градієнта: це кутовий коефіцієнт дотичної на графіку.
      en: |
        ## Check

        We compare the result with the built-in gradient. Besides, the derivative of the function along $u$ must
        equal the length of the gradient: it is the slope of the tangent in the plot.
  - math: |
      round(gradient(f, M), 10) =
      phi(t) := f(M + t*u)
      phi'(0) =
  - hidden: true
    math: |
      assert |gradient(f, M) - G| <= 10^-6*L, "the symbolic gradient agrees with the built-in one"
      assert |phi'(0) - L| <= 10^-6*L, "the slope along the gradient is its length"
  - plot:
      x: [-0.25, 0.25]
      variable: t
      axes: [$t$, $f$]
      y:
        - {y: phi(t), label: {uk: функція вздовж градієнта, en: the function along the gradient}}
        - {y: f_M + L*t, style: dashed, label: {uk: дотична, en: the tangent}}
      points:
        - {value: [0, f_M], label: $M$}
      caption: {uk: Зміна функції в напрямку градієнта, en: The function in the direction of the gradient}

conclusion:
  uk: >-
    У заданій точці функція набуває значення $f_M =$, а її градієнт $G =$. Найшвидше функція зростає в напрямку $u =$;
    швидкість зростання $L =$.
  en: >-
    At the given point the function has the value $f_M =$ and the gradient $G =$. It grows fastest in the direction
    $u =$, at the rate $L =$.

answers:
  gradient:
    kind: expression-vector
    label: {uk: 'частинні похідні за $x$, $y$ та $z$', en: 'the partial derivatives by $x$, $y$ and $z$'}
    variables: [x, y, z]
    value: gradient(f, [x, y, z])
    partial: true
  gradient_at_point:
    kind: point
    label: {uk: градієнт у точці, en: the gradient at the point}
    value: G
    abs_tol: 0.001
    rel_tol: 0.001
    partial: true
  gradient_norm:
    kind: number
    label: {uk: його довжина, en: its length}
    value: L
    abs_tol: 0.001
    rel_tol: 0.001
    follow: norm(gradient_at_point)
  unit_gradient:
    kind: point
    label: {uk: одиничний вектор у напрямку градієнта, en: the unit vector along it}
    value: u
    abs_tol: 0.001
    follow: gradient_at_point/norm(gradient_at_point)
  f_at_point:
    kind: number
    label: {uk: значення функції в точці, en: the value of the function at the point}
    value: f_M
    abs_tol: 0.001
    rel_tol: 0.001
