{% macro twips(mm) %}{{ (mm * 1440 / 25.4) | round | int }}{% endmacro %}
{% set margins = settings.margins %}
<w:sectPr>
<w:{{ edge }}Reference w:type="default" r:id="rIdNumber"/>
<w:pgSz w:w="11906" w:h="16838"/>
<w:pgMar w:top="{{ twips(margins.top) }}" w:right="{{ twips(margins.right) }}" w:bottom="{{ twips(margins.bottom) }}" w:left="{{ twips(margins.left) }}" w:header="567" w:footer="567" w:gutter="0"/>
<w:titlePg/>
</w:sectPr>
