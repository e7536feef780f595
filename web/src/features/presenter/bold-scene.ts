import type { Scene } from "../../drawing/scene.ts";

const BOLDNESS = 1.35;

/** In thicker lines and larger type. It inherits the rest, as a copy would make every station. */
export function boldScene(scene: Scene): Scene {
  return Object.create(scene, {
    lineWidth: { value: scene.lineWidth * BOLDNESS },
    typeScale: { value: BOLDNESS },
  });
}
