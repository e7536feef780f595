import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * A ref for a `<dialog>` that is modal for as long as it is rendered. Its `close` event comes a
 * frame late, when it would end what was opened since, so the `open` attribute is watched instead.
 */
export function useModal(onClose: () => void) {
  const dialog = useRef<HTMLDialogElement>(null);
  const latest = useRef(onClose);
  latest.current = onClose;
  useLayoutEffect(() => {
    if (!dialog.current) return;
    dialog.current.showModal();
    const observer = new MutationObserver(() => latest.current());
    observer.observe(dialog.current, { attributeFilter: ["open"] });
    return () => observer.disconnect();
  }, []);
  return dialog;
}
