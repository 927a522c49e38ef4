import { language, t } from "./language";
import { Store } from "./store";
import type { Problem } from "./types";

export type Query = Record<string, string | undefined>;

export class Refusal extends Error {
  constructor(
    public problems: Problem[],
    public status = 0,
  ) {
    super(problems[0]?.message);
  }
}

/** Whether the last request found the server, with its token still good. */
export const isConnected = new Store(true);

export function problemsOf(error: unknown): Problem[] {
  return error instanceof Refusal ? error.problems : [{ severity: "error", message: String(error) }];
}

export function address(path: string, query: Query = {}): string {
  const given = Object.entries({ language: language.value, ...query }).filter(
    ([, value]) => value !== undefined,
  );
  return `/api/${path}?${new URLSearchParams(given)}`;
}

/** A Blob goes as it is, and any other body as JSON. */
export async function call<T>(method: string, path: string, query?: Query, body?: unknown): Promise<T> {
  const isJson = body !== undefined && !(body instanceof Blob);
  const response = await fetch(address(path, query), {
    method,
    headers: isJson ? { "Content-Type": "application/json" } : {},
    body: isJson ? JSON.stringify(body) : (body as Blob | undefined),
  }).catch(() => null);
  const answer = await response?.json().catch(() => null);
  const isHeard = response !== null && !answer?.is_locked;
  if (isHeard !== isConnected.value) isConnected.set(isHeard);
  if (response?.ok) return answer;
  const silence: Problem = { severity: "error", message: t("disconnected") };
  throw new Refusal((isHeard && answer?.problems) || [silence], response?.status);
}

const LARGEST_UPLOAD = 20 * 1024 * 1024;

/** The server refuses a larger file too, but by closing the connection, which would explain nothing. */
export async function upload<T>(method: string, path: string, query: Query, file: File): Promise<T> {
  if (file.size > LARGEST_UPLOAD) {
    throw new Refusal([{ severity: "error", message: t("tooLarge"), file: file.name }]);
  }
  return call(method, path, { ...query, file: file.name }, file);
}

export function download(path: string) {
  Object.assign(document.createElement("a"), { href: address("download", { path }), download: "" }).click();
}
