// Colours for a worksheet: YAML, with the math language in its formulas and between dollars in its texts.
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import { tags } from "@lezer/highlight";

type Mode = "start" | "math" | "prose" | "plain";

interface State {
  mode: Mode;
  /** A `|` or `>` value goes on while its lines are indented past its key. */
  block: { indent: number; mode: Mode } | null;
  keyIndent: number;
  inDollars: boolean;
}

const PROSE_KEYS =
  /^(text|title|aim|task|conclusion|label|caption|uk|en|headings|row_headings|axes|columns)$/;
const PLAIN_KEYS = /^(id|variants|include|method|kind|style|family|base|hidden|substitute|optional|partial)$/;
const KEYWORDS =
  /^(and|or|not|if|otherwise|while|for|in|break|continue|return|Given|assert|on error)(?![\p{L}\d_])/u;
const KEY = /^[\p{L}\d_-]+(?=:(\s|$))/u;
export const NAME = /[\p{L}][\p{L}\d_]*/u;

function key(stream: StringStream, state: State): string | null {
  const indent = stream.column();
  if (!stream.match(KEY)) return null;
  const name = stream.current();
  if (state.mode === "start") state.keyIndent = indent;
  state.mode = PROSE_KEYS.test(name) ? "prose" : PLAIN_KEYS.test(name) ? "plain" : "math";
  if (stream.match(/^:\s+[|>][-+]?\s*$/)) state.block = { indent: state.keyIndent, mode: state.mode };
  else stream.next();
  return "propertyName";
}

function math(stream: StringStream): string | null {
  if (stream.match(/^(\d+(\.(?!\.)\d*)?|\.\d+)(e[-+]?\d+)?/i)) return "number";
  if (stream.match(/^"([^"\\]|\\.)*"/)) return "string";
  if (stream.match(KEYWORDS)) return "keyword";
  if (stream.match(NAME)) return stream.peek() === "(" ? "variableName.function" : "variableName";
  if (stream.match(/^(:=|<-|->|=(?=\s*($|#|\$)))/)) return "definitionOperator";
  stream.next();
  return "operator";
}

function token(stream: StringStream, state: State): string | null {
  if (stream.sol()) {
    if (state.block && stream.string.trim() && stream.indentation() <= state.block.indent) state.block = null;
    state.mode = state.block?.mode ?? "start";
    state.inDollars &&= state.block !== null;
  }
  if (stream.eatSpace() || (state.mode === "start" && stream.match(/^-(\s|$)/))) return null;
  const before = stream.string.slice(0, stream.pos);
  const mayComment = state.mode !== "prose" || !(state.block || /["']/.test(before));
  if (mayComment && /(^|\s)$/.test(before) && stream.match(/^#.*/)) return "comment";
  const mayBeKey = state.mode === "start" || (!state.block && /\{(.*,)?\s*$/.test(before));
  const found = mayBeKey && key(stream, state);
  if (found) return found;
  if (state.mode === "prose" && stream.match(/^\$\$?/)) {
    state.inDollars = !state.inDollars;
    return "definitionOperator";
  }
  if (state.mode === "math" || state.inDollars) return math(stream);
  if (!stream.match(/^(\\.|[\p{L}\d_]+)/u)) stream.next();
  return null;
}

export const worksheetSyntax = [
  StreamLanguage.define<State>({
    startState: () => ({ mode: "start", block: null, keyIndent: 0, inDollars: false }),
    token,
    languageData: { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{"] } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: "#24588f", fontWeight: "600" },
      { tag: tags.comment, color: "#687583", fontStyle: "italic" },
      { tag: tags.keyword, color: "#8a3ea0", fontWeight: "600" },
      { tag: tags.number, color: "#9a4a00" },
      { tag: tags.string, color: "#1b6b3a" },
      { tag: tags.function(tags.variableName), color: "#0b6e75" },
      { tag: tags.definitionOperator, color: "#b0356b", fontWeight: "600" },
    ]),
  ),
];
