import { useLayoutEffect, useRef } from "preact/hooks";
import { download } from "../browser/download.ts";
import { useListener } from "../browser/use-listener.ts";
import { Button } from "../controls/Button.tsx";
import { useModal } from "../controls/use-modal.ts";
import type { Code } from "./sharing.ts";

/** Whole pixels keep the modules sharp, and this many fill a slide. */
const LEAST_PICTURE_PIXELS = 1600;

export function QrCode({ code: { size, path } }: { code: Code }) {
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
      {/* Dark on light in both themes, as not every reader takes the reverse. */}
      <rect width={size} height={size} rx="2" fill="#fff" />
      <path d={path} fill="#000" shape-rendering="crispEdges" />
    </svg>
  );
}

export function downloadCode({ size, path }: Code): void {
  const scale = Math.ceil(LEAST_PICTURE_PIXELS / size);
  const canvas = document.createElement("canvas");
  canvas.width = size * scale;
  canvas.height = size * scale;
  const context = canvas.getContext("2d");
  if (!context) return;
  context.scale(scale, scale);
  context.fillStyle = "#fff";
  context.fillRect(0, 0, size, size);
  context.fillStyle = "#000";
  context.fill(new Path2D(path));
  canvas.toBlob((png) => png && download("trunkline-qr-code.png", png));
}

interface Props {
  code: Code;
  title: string;
  caption: string;
  onClose(): void;
}

/** Covers the whole page, so that the room sees nothing of the optimum behind it. */
export function FullScreenCode({ code, title, caption, onClose }: Props) {
  const dialog = useModal(onClose);
  // A dialog cannot take the screen itself. Where nothing can, the code fills the window.
  const sheet = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (document.fullscreenEnabled && !document.fullscreenElement)
      sheet.current?.requestFullscreen().catch(() => {});
  }, []);
  const close = () => dialog.current?.close();
  // In full screen the browser keeps Escape to itself.
  useListener("fullscreenchange", () => document.fullscreenElement ?? close());
  return (
    <dialog ref={dialog} class="full-code" aria-label="QR code for the room">
      <div ref={sheet} class="full-code__sheet">
        <QrCode code={code} />
        <div class="full-code__words">
          <h2 dir="auto">{title}</h2>
          <p>{caption}</p>
          <Button icon="close" label="Close" onClick={close} />
        </div>
      </div>
    </dialog>
  );
}
