<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{% set tag = "ftr" if edge == "footer" else "hdr" %}
<w:{{ tag }} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:p>
{% if settings.page_number != "none" and document.kind != "sheet" %}
<w:pPr><w:jc w:val="{{ settings.page_number.split('-')[1] }}"/></w:pPr>
<w:fldSimple w:instr="PAGE"><w:r><w:t>2</w:t></w:r></w:fldSimple>
{% endif %}
</w:p></w:{{ tag }}>
