import { expect, test } from "vitest";
import { leave, placeNamed, setScene } from "../../../../web/src/features/lessons/place.ts";
import { createDocument } from "../../../../web/src/state/document.ts";
import { road } from "../../../browser/instances.js";

test("the presenter's choice of controls outlasts each step, and the lesson", () => {
  const room = { present: "1", show: "amount" };
  const document = createDocument(road());
  document.setView(room);
  for (const lesson of ["budget.1", "budget.2"]) {
    setScene(document, placeNamed(lesson));
    expect(document.view.value).toMatchObject({ ...room, lesson });
  }
  leave(document);
  expect(document.view.value).toEqual(room);
});
