import type { ComponentChildren } from "preact";
import type { Instance } from "trunkline";
import { createEditing, EditingProvider } from "../features/edit/editing.ts";
import { createImporting, ImportingProvider } from "../features/import/importing.ts";
import { lockImporting } from "../features/import/lock.ts";
import { AnalysisProvider, createAnalysis } from "../features/result/analysis.ts";
import { createPlayground, PlaygroundProvider } from "../state/playground.ts";
import { solveAhead } from "../state/solving-ahead.ts";
import type { FilesClient, SolverClient } from "../workers/clients.ts";
import { ACTIVITIES } from "./activities.ts";

/** Each call gives a new client, with a worker of its own. */
interface Clients {
  solver(): SolverClient;
  files(): FilesClient;
}

/** The shared state, with that of each feature beside it. It touches no browser API. */
export function createPageState(first: Instance, clients: Clients) {
  const playground = createPlayground(first, clients.solver(), ACTIVITIES);
  solveAhead(playground, clients.solver());
  return {
    ...playground,
    editing: createEditing(playground),
    importing: lockImporting(createImporting(playground.document, clients.files()), playground),
    analysis: createAnalysis(playground, clients.solver),
  };
}

interface Props {
  state: ReturnType<typeof createPageState>;
  children: ComponentChildren;
}

export function PageStateProvider({ state, children }: Props) {
  return (
    <PlaygroundProvider value={state}>
      <EditingProvider value={state.editing}>
        <ImportingProvider value={state.importing}>
          <AnalysisProvider value={state.analysis}>{children}</AnalysisProvider>
        </ImportingProvider>
      </EditingProvider>
    </PlaygroundProvider>
  );
}
