{% import "blocks.typ" as write with context %}
{% set margins = settings.margins %}
{% include "style.typ" %}

{{ math_preamble }}
#set document(title: {{ document.title }}, date: none)
#set page(
  paper: "a4",
  margin: (left: {{ margins.left }}mm, right: {{ margins.right }}mm, top: {{ margins.top }}mm, bottom: {{ margins.bottom }}mm),
{% if settings.page_number != "none" and document.kind != "sheet" %}
{% set edge, side = settings.page_number.split("-") %}
  {{ ("header" if edge == "top" else "footer") | safe }}: context if here().page() > 1 { align({{ side | safe }}, text(12pt, str(here().page()))) },
{% endif %}
)
{% include "custom.typ" %}

{% if document.title_page %}
{% with page = document.title_page %}{% include "title_page.typ" %}{% endwith %}

#pagebreak()
{% endif %}
#{{ write.blocks(document.blocks) }}
