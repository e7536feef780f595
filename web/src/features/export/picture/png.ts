import type { Picture } from "./picture.ts";
import { svgOf } from "./svg.ts";

/** Pixels on the longer side: sharp on a full slide, and within every phone's canvas limit. */
const LONGER_SIDE = 3000;

export async function pngOf(picture: Picture): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svgOf(picture)], { type: "image/svg+xml" }));
  try {
    await image.decode();
    const scale = LONGER_SIDE / Math.max(picture.width, picture.height);
    const canvas = document.createElement("canvas");
    canvas.width = Math.round(picture.width * scale);
    canvas.height = Math.round(picture.height * scale);
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    if (!png) throw new Error("The browser could not draw it. Export SVG instead.");
    return png;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
