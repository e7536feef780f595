import { computed, effect, signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Instance } from "trunkline";
import { createEditing } from "../features/edit/editing.ts";
import { createImporting } from "../features/import/importing.ts";
import { createAnalysis } from "../features/result/analysis.ts";
import { methodNamed } from "../problem/methods.ts";
import type { FilesClient, SolverClient } from "../workers/clients.ts";
import { createAttention } from "./attention.ts";
import { createCamera } from "./camera.ts";
import { createDocument } from "./document.ts";
import { lockHistory, lockImporting } from "./locks.ts";
import { createProblem } from "./problem.ts";
import { createSolution } from "./solution.ts";
import { createStage } from "./stage.ts";

/** Something to know, or that went wrong without harming the work in hand. */
export interface Notice {
  readonly title: string;
  readonly message: string;
  readonly tone?: "bad" | "info";
  /** A link that could not be opened, which the address bar no longer holds. */
  readonly link?: string;
}

/** Each call gives a new client, with a worker of its own. */
interface Clients {
  solver(): SolverClient;
  files(): FilesClient;
}

const LOCKED_IMPORT: Notice = {
  tone: "info",
  title: "Nothing was imported",
  message: "This link keeps to its own network.",
};

/** All of the page's state, one slice a concern. It touches no browser API. */
export function createPlayground(first: Instance, clients: Clients) {
  const document = createDocument(first);
  const stage = createStage(document);
  const method = computed(() => methodNamed(document.view.value.method));
  const standIn = computed(() =>
    stage.isConcealed.value ? (stage.standIns.top.value ?? null) : stage.standIns.top.value,
  );
  const solution = createSolution(document.instance, method, clients.solver(), standIn);
  const problem = createProblem(document, solution);
  const editing = createEditing(document);
  const notice = signal<Notice>();
  // A notice is about the instance that was open when it came.
  effect(() => {
    document.timesOpened.value;
    notice.value = undefined;
  });
  effect(() => {
    if (problem.sweep.isPlaying.value && !stage.allows("amount")) problem.sweep.pause();
    if (editing.isEditing.value && !stage.allows("edit")) editing.isEditing.value = false;
  });
  return {
    document: lockHistory(document, stage),
    stage,
    solution,
    problem,
    importing: lockImporting(createImporting(document, clients.files()), stage, () => {
      notice.value = LOCKED_IMPORT;
    }),
    editing,
    camera: createCamera(document),
    attention: createAttention(document),
    analysis: createAnalysis(document, solution, stage, clients.solver),
    notice,
  };
}

export type Playground = ReturnType<typeof createPlayground>;

export const PlaygroundContext = createContext<Playground | undefined>(undefined);

export function usePlayground(): Playground {
  const playground = useContext(PlaygroundContext);
  if (!playground) throw new Error("This component needs a PlaygroundContext around it.");
  return playground;
}
