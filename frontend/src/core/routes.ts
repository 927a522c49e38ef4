import { Store } from "./store";

export interface Route {
  screen: string;
  query: Record<string, string>;
}

function current(): Route {
  const [screen, query] = location.hash.replace(/^#\/?/, "").split("?");
  return { screen, query: Object.fromEntries(new URLSearchParams(query)) };
}

export const route = new Store(current());
addEventListener("hashchange", () => route.set(current()));

export function link(screen: string, query: Record<string, string> = {}): string {
  return `#/${screen}?${new URLSearchParams(query)}`.replace(/\?$/, "");
}

export function go(screen: string, query?: Record<string, string>) {
  location.hash = link(screen, query);
}
