import { useEffect, useState } from "preact/hooks";
import { call, Refusal } from "../core/api";
import { t } from "../core/language";
import { useAction } from "../core/requests";
import { Empty } from "../ui/controls";
import { Dialog } from "../ui/Dialog";
import { Problems } from "../ui/Problems";
import { loadLibrary, type Library } from "./figure";
import { FlatPlot } from "./FlatPlot";
import type { Plot } from "./plot";
import { SolidPlot } from "./SolidPlot";

/** `draft` is the preview's request, with the key of the plot's piece. */
export function Explorer({ sheet, draft, onClose }: { sheet: string; draft: object; onClose: () => void }) {
  const [loaded, setLoaded] = useState<{ library: Library; plot: Plot }>();
  const { problems, attempt } = useAction();

  async function load() {
    const numbers = call<{ plot?: Plot }>("POST", "worksheet/preview", { sheet }, draft);
    const [library, { plot }] = await Promise.all([loadLibrary(), numbers]);
    if (!plot) throw new Refusal([{ severity: "warning", message: t("plotGone") }]);
    setLoaded({ library, plot });
  }

  useEffect(() => void attempt(load), []);
  return (
    <Dialog title={loaded?.plot.caption || t("plot")} size="full" onClose={onClose}>
      <Problems problems={problems} />
      {!loaded && !problems.length && <Empty>{t("working")}</Empty>}
      {loaded && (loaded.plot.kind === "surface" ? <SolidPlot {...loaded} /> : <FlatPlot {...loaded} />)}
    </Dialog>
  );
}
