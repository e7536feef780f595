import type { PlaygroundDocument } from "../../state/document.ts";
import { goTo, placeNamed } from "./place.ts";

export { LESSONS, sourceOf } from "./catalogue.ts";

export function openLesson(document: PlaygroundDocument, id: string): void {
  const place = placeNamed(id);
  if (!place) throw new RangeError(`There is no lesson named ${id}.`);
  goTo(document, place);
}
