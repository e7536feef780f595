import { useModal } from "../../controls/use-modal.ts";

/** A black screen. Any key or click ends it, and does nothing else. */
export function Blank({ onClose }: { onClose(): void }) {
  const dialog = useModal(onClose);
  function end(event: Event): void {
    event.preventDefault();
    dialog.current?.close();
  }
  return (
    <dialog
      ref={dialog}
      class="presenter__blank"
      aria-label="Blank screen. Any key ends it."
      onKeyDown={(event) => event.repeat || end(event)}
      onClick={end}
    />
  );
}
