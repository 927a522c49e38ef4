import type { ComponentChildren } from "preact";
import { t } from "../core/language";

interface Props {
  reading: string;
  zoom: (factor: number) => void;
  reset: () => void;
  children?: ComponentChildren;
}

const STEP = 2;

/** Tells whether the key was one of those that zoom. */
export function zoomByKey(key: string, { zoom, reset }: Pick<Props, "zoom" | "reset">): boolean {
  if (key === "+" || key === "=") zoom(1 / STEP);
  else if (key === "-") zoom(STEP);
  else if (key === "0") reset();
  else return false;
  return true;
}

export const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

export function Controls({ reading, zoom, reset, children }: Props) {
  return (
    <div class="row">
      {children}
      <output class="reading grow">{reading}</output>
      <button onClick={() => zoom(1 / STEP)}>{t("zoomIn")}</button>
      <button onClick={() => zoom(STEP)}>{t("zoomOut")}</button>
      <button onClick={reset}>{t("wholePlot")}</button>
    </div>
  );
}
