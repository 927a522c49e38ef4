import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { call, problemsOf } from "../core/api";
import type { Outcome, Problem } from "../core/types";
import type { Grid } from "./grid";

export type View = "sheet" | "report" | "key";

export interface Draft {
  text?: string;
  table?: Grid;
  variant?: number;
  view: View;
  language: string;
}

export interface Piece {
  key: string;
  html: string;
  file: string | null;
  line: number;
  has_plot: boolean;
}

interface Result {
  pieces: Piece[];
  variant?: number;
  variants: number[];
  has_family?: boolean;
  names: Record<string, string>;
  /** The folder's files that the result was made from. */
  files: string[];
  table?: string | null;
}

export interface Preview extends Result {
  text: string;
  problems: Problem[];
  /** The text could not be evaluated, so the pieces are those of an earlier one. */
  isStale: boolean;
}

type Answer = Partial<Result> & Outcome;
export type Activity = "idle" | "working" | "slow" | "stopped";

const SLOW_MILLISECONDS = 700;
const NOTHING: Preview = {
  pieces: [],
  variants: [],
  names: {},
  files: [],
  text: "",
  problems: [],
  isStale: false,
};

const PAGE = crypto.randomUUID();
let turns = 0;

/** Requests may overtake each other, and an older one must not cancel a newer. */
function nextTurn(): [string, number] {
  return [PAGE, ++turns];
}

/** The result of the draft, asked for again at every change. Each request cancels the one before it. */
export function usePreview(sheet: string, draft: Draft) {
  const [preview, setPreview] = useState(NOTHING);
  const [activity, setActivity] = useState<Activity>("working");
  const [round, setRound] = useState(0);
  const shown = useRef(new Map<string, string>());

  async function evaluate(): Promise<Answer> {
    const known = shown.current;
    const answer = await call<Answer>(
      "POST",
      "worksheet/preview",
      { sheet },
      { ...draft, turn: nextTurn(), shown: [...known.keys()] },
    );
    answer.pieces?.forEach((piece) => (piece.html ??= known.get(piece.key)!));
    return answer;
  }

  useLayoutEffect(() => {
    const { text } = draft;
    if (text === undefined) return;
    let isWanted = true;
    setActivity((before) => (before === "slow" ? before : "working"));
    const slow = setTimeout(() => setActivity("slow"), SLOW_MILLISECONDS);
    const asked = evaluate().catch((error): Answer => ({ failed: true, problems: problemsOf(error) }));
    asked.then((answer) => {
      if (!isWanted) return;
      clearTimeout(slow);
      setActivity(answer.cancelled ? "stopped" : "idle");
      if (answer.cancelled) return;
      if (answer.pieces) shown.current = new Map(answer.pieces.map((piece) => [piece.key, piece.html]));
      if (answer.failed && !answer.table) delete answer.table; // a slip in the source does not close the table
      setPreview((before) => ({ ...before, ...answer, text, isStale: Boolean(answer.failed) }));
    });
    return () => {
      isWanted = false;
      clearTimeout(slow);
    };
  }, [draft.text, draft.table, draft.variant, draft.view, draft.language, round]);

  return {
    preview,
    activity,
    refresh: () => setRound((before) => before + 1),
    stop: () => void call("DELETE", "worksheet/preview").catch(() => {}), // the open request tells of a fault
  };
}
