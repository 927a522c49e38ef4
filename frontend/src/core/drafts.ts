// Where unsaved text is kept. One browser may serve several folders at the same address.
import { recall } from "./storage";
import { Store } from "./store";

/** The full path of the workbench's folder, once the server has told it. */
export const root = new Store("");

export function draftKey(file: string): string {
  return `draft/${root.value}/${file}`;
}

export function hasDraft(file?: string): boolean {
  return file !== undefined && recall(draftKey(file)) !== null;
}
