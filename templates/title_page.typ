{# `page` has the worded lines, and `fields` the settings as given. Each comes out as a string literal. #}
{% macro lines(texts) %}({% for line in texts %}{{ line }}, {% endfor %}).join(linebreak()){% endmacro %}
#block(width: 100%, height: 100%, {
  set align(center)
  set par(leading: 0.35em)
  {{ lines(page.institution) }}
{% if page.logo %}
  block(above: 6mm, {{ write.picture(page.logo) }})
{% endif %}
  place(top + center, dy: 33%, block(width: 100%, {
    block(below: 0.85em, text(1.45em, weight: "bold", {{ page.name }}))
    block({{ lines(page.subject) }})
    block(spacing: 1.5em, text(1.15em, weight: "bold", {{ write.inlines(page.topic) }}))
    block({{ page.variant }})
  }))
  place(bottom + left, dx: 56%, dy: -13%, block(width: 44%, align(left, { [];
{% for person in page.people %}
    block(above: 1.35em, {{ lines(person) }})
{% endfor %}
  })))
  place(bottom + center, {{ page.place }})
})
