import { useLayoutEffect, useState } from "preact/hooks";

/** A value of the whole page, which components can follow. */
export class Store<T> {
  private listeners = new Set<(value: T) => void>();

  constructor(public value: T) {}

  set(value: T) {
    this.value = value;
    this.listeners.forEach((listener) => listener(value));
  }

  use(): T {
    const [, redraw] = useState({});
    useLayoutEffect(() => {
      const listener = () => redraw({});
      this.listeners.add(listener);
      return () => void this.listeners.delete(listener);
    }, [this]);
    return this.value;
  }
}
