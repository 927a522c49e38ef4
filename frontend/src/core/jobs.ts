import { call, download, Refusal, upload, type Query } from "./api";
import { t } from "./language";
import { Store } from "./store";
import type { Outcome } from "./types";

export interface Job {
  id: string;
  stage: string;
  done: number;
  total: number;
  outcome: Outcome | null;
}

const POLL_MILLISECONDS = 150;

export const runningJob = new Store<Job | null>(null);

/** Starts long work and waits for it while the progress dialog shows. Throws if it fails or is cancelled. */
export async function runJob<T = object>(
  path: string,
  query: Query,
  body: object = {},
): Promise<T & Outcome> {
  let job = await (body instanceof File
    ? upload<Job>("POST", path, query, body)
    : call<Job>("POST", path, query, body));
  try {
    while (!job.outcome) {
      runningJob.set(job);
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
      job = await call<Job>("GET", `jobs/${job.id}`);
    }
  } finally {
    runningJob.set(null);
  }
  if (job.outcome.cancelled) throw new Refusal([{ severity: "warning", message: t("cancelled") }]);
  if (job.outcome.failed) throw new Refusal(job.outcome.problems ?? []);
  if (job.outcome.download) download(job.outcome.download);
  return job.outcome as T & Outcome;
}
