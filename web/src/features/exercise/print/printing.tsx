import { render } from "preact";
import { playingIn } from "../../../exercises/playing.ts";
import { kickerOf } from "../../../exercises/scene.ts";
import type { Playground } from "../../../state/playground.ts";
import { type Sheet, Worksheet } from "./Worksheet.tsx";
import "./printing.css";

/** While it is in the page, it is all that is printed. */
const printout = Object.assign(document.createElement("div"), { className: "printout" });
let isConnected = false;

function lay(sheets: readonly Sheet[]): void {
  document.body.append(printout);
  render(
    sheets.map((sheet, index) => <Worksheet key={index} {...sheet} />),
    printout,
  );
}

/** An exercise is a blank worksheet. Anything else has its solution if the screen shows it. */
function sheetOfScreen({ document, solution, stage }: Playground): Sheet {
  const { instance, view } = document.snapshot.peek();
  const playing = playingIn({ instance, view });
  if (playing?.type === "exercise") return { scene: playing.scene, kicker: "Exercise" };
  if (playing?.type === "sequence") {
    const scene = { instance, view: playing.scene.view };
    return { scene, kicker: kickerOf(playing.sequence, playing.index) };
  }
  const optimum = solution.optimum.peek();
  const isShown =
    optimum?.instance === instance && solution.showsOptimum.peek() && stage.offers("value");
  const scene = { instance, view: { task: instance.title || "Untitled network" } };
  return { scene, kicker: "Trunkline", result: isShown ? optimum.result : undefined };
}

/** From now on, the browser's Print gives a sheet of the work on the screen. */
export function connectPrinting(playground: Playground): void {
  if (isConnected) return;
  isConnected = true;
  addEventListener("beforeprint", () => {
    if (!printout.isConnected) lay([sheetOfScreen(playground)]);
  });
  addEventListener("afterprint", () => {
    render(null, printout);
    printout.remove();
  });
}

/** Prints these sheets, each from a new page, in place of the work on the screen. */
export function printSheets(playground: Playground, sheets: readonly Sheet[]): void {
  connectPrinting(playground);
  lay(sheets);
  print();
}
