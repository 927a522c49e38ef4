import { useEffect, useRef } from "preact/hooks";
import { t } from "../core/language";
import type { Piece } from "./usePreview";

interface Props {
  pieces: Piece[];
  /** The file in the editor, and its cursor's line. */
  sheet: string;
  line: number;
  isStale: boolean;
  onPick: (piece: Piece) => void;
  onExplore: (piece: Piece) => void;
}

/** Keys that outlive an edit, so that only changed pieces are put into the page again. */
function withIds(pieces: Piece[]): [string, Piece][] {
  const counts = new Map<string, number>();
  return pieces.map((piece) => {
    counts.set(piece.key, (counts.get(piece.key) ?? 0) + 1);
    return [`${piece.key}/${counts.get(piece.key)}`, piece];
  });
}

function walk(event: KeyboardEvent) {
  const here = event.target as HTMLElement;
  const isOnPaper = here === event.currentTarget;
  const next = {
    ArrowDown: isOnPaper
      ? (here.querySelector(".current") ?? here.firstElementChild)
      : here.nextElementSibling,
    ArrowUp: isOnPaper ? null : here.previousElementSibling,
  }[event.key];
  if (!next || !(isOnPaper || here.matches(".piece"))) return;
  event.preventDefault();
  (next as HTMLElement).focus();
}

export function Paper({ pieces, sheet, line, isStale, onPick, onExplore }: Props) {
  const paper = useRef<HTMLDivElement>(null);
  const starts = pieces
    .filter((piece) => piece.file === sheet && piece.line <= line)
    .map((piece) => piece.line);
  const current = Math.max(...starts);

  useEffect(() => {
    [...paper.current!.querySelectorAll(".current")].at(-1)?.scrollIntoView({ block: "nearest" });
  }, [current, line]);

  function pick(event: MouseEvent, piece: Piece) {
    const anchor = (event.target as HTMLElement).closest("a");
    if (anchor) Object.assign(anchor, { target: "_blank", rel: "noreferrer" });
    else if (getSelection()?.isCollapsed !== false) onPick(piece);
  }

  return (
    <div
      ref={paper}
      class={isStale ? "paper stale" : "paper"}
      role="document"
      aria-label={t("resultKeys")}
      tabIndex={0}
      onKeyDown={walk}
    >
      {withIds(pieces).map(([id, piece]) => (
        <div
          key={id}
          class={piece.file === sheet && piece.line === current ? "piece current" : "piece"}
          tabIndex={-1}
          onKeyDown={(event) =>
            event.key === "Enter" &&
            event.target === event.currentTarget &&
            (event.preventDefault(), onPick(piece))
          }
        >
          {/* The server's templates have escaped all that the author wrote. */}
          <div onClick={(event) => pick(event, piece)} dangerouslySetInnerHTML={{ __html: piece.html }} />
          {piece.has_plot && !isStale && (
            <button class="explore" onClick={() => onExplore(piece)}>
              {t("explore")}
            </button>
          )}
        </div>
      ))}
    </div>
  );
}
