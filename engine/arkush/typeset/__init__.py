"""Trees and values to one layout tree, and that to HTML, MathML and Typst."""
