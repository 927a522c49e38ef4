// What several screens get from the server. The routes in engine/arkush/web make these.

export type Language = "uk" | "en";

export interface Problem {
  severity: "error" | "warning";
  message: string;
  hint?: string | null;
  file?: string | null;
  line?: number | null;
  column?: number | null;
  length?: number;
}

export interface Entry {
  sheet: string;
  id: string;
  title: Record<Language, string>;
  group: string;
  has_family: boolean;
}

export interface ClassSummary {
  path: string;
  name: string;
  labs: string[];
}

export interface Outcome {
  problems?: Problem[];
  cancelled?: boolean;
  failed?: boolean;
  download?: string | null;
}
