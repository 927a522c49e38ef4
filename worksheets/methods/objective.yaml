format: 1
id: objective
title: {uk: Зведення до задачі на мінімум, en: Turning the goal into a minimum}
# The row gives f and goal.
cells:
  - text:
      uk: |
        Метод шукає мінімум функції $F$ векторного аргументу $X$. У цьому варіанті вона збігається із заданою.
      en: |
        The method minimises a function $F$ of the vector $X$. In this variant it is the given function itself.
    when: goal = "min"
  - math: F(X) := f(X)
    when: goal = "min"
  - text:
      uk: |
        Метод шукає мінімум, а потрібен максимум, тому змінюємо знак функції. Її аргументи збираємо у вектор $X$.
      en: |
        The method minimises and we need a maximum, so we change the function's sign. Its arguments form the vector
        $X$.
    when: goal = "max"
  - math: F(X) := -f(X)
    when: goal = "max"
