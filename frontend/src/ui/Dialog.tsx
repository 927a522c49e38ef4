import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../core/language";
import { useAction } from "../core/requests";
import { Problems } from "./Problems";

interface Props {
  title: string;
  onClose: () => void;
  size?: "wide" | "full";
  children: ComponentChildren;
}

/** The browser's own modal dialog, which holds the focus and gives it back. */
export function Dialog({ title, onClose, size, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    return () => dialog.close();
  }, []);

  function cancel(event: Event) {
    if (event.target !== ref.current) return; // a file picker's own `cancel` bubbles up
    event.preventDefault();
    onClose();
  }

  return (
    <dialog ref={ref} class={size} aria-labelledby={id} onCancel={cancel}>
      <h2 id={id}>{title}</h2>
      {children}
      <button type="button" class="close quiet" aria-label={t("close")} onClick={onClose}>
        ×
      </button>
    </dialog>
  );
}

interface FormProps extends Props {
  action: string;
  onSubmit: (form: FormData) => Promise<unknown>;
}

/** A form whose faults show in place, so that nothing has to be typed again. */
export function FormDialog({ action, onSubmit, children, ...dialog }: FormProps) {
  const { problems, attempt } = useAction();

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    attempt(() => onSubmit(form));
  }

  return (
    <Dialog {...dialog}>
      <form class="stack" onSubmit={submit}>
        {children}
        <Problems problems={problems} />
        <div class="row end">
          <button type="button" onClick={dialog.onClose}>
            {t("cancel")}
          </button>
          <button class="primary">{action}</button>
        </div>
      </form>
    </Dialog>
  );
}
