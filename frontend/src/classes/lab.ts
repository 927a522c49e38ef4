// A lab of a class, as engine/arkush/web/class_views.py gives it.
import type { Problem } from "../core/types";

export interface Answer {
  name: string;
  status: "right" | "partial" | "wrong" | "blank" | "unreadable" | "review";
  score: number;
  max_score: number;
  typed: string;
  read_as: string;
  key: string;
  feedback: string;
  /** The lecturer's, where the mark was set by hand. */
  comment: string | null;
  awaits_review: boolean;
}

export interface Standing {
  student: string;
  variant: number;
  score: number;
  max_score: number;
  has_answers: boolean;
  total_comment: string | null;
  remarks: string[];
  answers: Answer[];
}

export interface LabView {
  title: string;
  class_name: string;
  /** Those with the lab's id, the likeliest first. */
  worksheets: string[];
  has_roster: boolean;
  files: Partial<Record<"group_sheets" | "sheets" | "form" | "key" | "gradebook", string>>;
  rule: string;
  edition: string;
  deadline: string | null;
  sources: { file: string; name: string }[];
  unplaced: { name: string; who: string; reason: string; file: string; row: number }[];
  standings: Standing[];
}

export interface Lab extends LabView {
  /** Each shows the new marks afterwards, and throws if it fails. */
  run(path: "lab/grade" | "lab/resit" | "lab/appeal", wish: object): Promise<Problem[]>;
  override(student: string, answer: string | null, score: string | null, comment: string): Promise<void>;
}
