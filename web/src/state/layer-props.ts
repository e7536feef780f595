import type { Network } from "../drawing/network.ts";
import type { Scene } from "../drawing/scene.ts";
import type { Answer } from "./solution.ts";

/** What every layer of the map draws from. The answer is always on the scene's network. */
export interface LayerProps {
  scene: Scene;
  network: Network;
  answer: Answer | undefined;
}
