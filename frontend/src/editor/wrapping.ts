// A long line wraps under its own indentation, since indentation carries meaning in a worksheet.
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from "@codemirror/view";

const HANG = 2;

const indents = new MatchDecorator({
  regexp: /^ *(?=\S)./g,
  decorate(add, from, to) {
    const depth = to - from - 1 + HANG;
    const style = `padding-left: calc(${depth}ch + 6px); text-indent: -${depth}ch`;
    add(from, from, Decoration.line({ attributes: { style } }));
  },
});

export const wrapping = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      decorations: indents.createDeco(view),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.decorations = indents.createDeco(view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  ),
];
