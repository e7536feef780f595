import "../styles/tokens.css";
import "../styles/base.css";
import { computed, effect } from "@preact/signals";
import { render } from "preact";
import { connectEmbedding, isEmbedded } from "../browser/embedding.ts";
import { connectOffline } from "../browser/offline.ts";
import { aimAtServedNetwork, served } from "../browser/served.ts";
import { connectTheme } from "../browser/theme.ts";
import { Contained } from "../controls/Contained.tsx";
import { connectPrintingOnDemand } from "../features/exercise/print/on-demand.ts";
import { connectIncomingFiles } from "../features/import/incoming-files.ts";
import { connectStorage } from "../features/storage/storage.ts";
import { metro } from "../networks/metro.ts";
import { filesClient, solverClient } from "../workers/clients.ts";
import { connectAddressBar } from "./address-bar.ts";
import { Embed } from "./Embed.tsx";
import { connectLayout } from "./late-layout.ts";
import { Page } from "./Page.tsx";
import { createPageState, PageStateProvider } from "./page-state.tsx";

// The check in index.html has shown its advice, which must stay.
if (document.querySelector("#too-old:not([hidden])")) throw new Error("This browser is too old.");

const state = createPageState(metro, { solver: solverClient, files: filesClient });
aimAtServedNetwork();
connectEmbedding();
if (!isEmbedded) {
  connectStorage(state);
  connectIncomingFiles(state.importing);
}
connectAddressBar(state, filesClient());
connectLayout(state.document, filesClient());
// A kept copy of a served page would hide the next network that is served at its address.
if (!served) {
  connectOffline(
    () => state.solution.phase.value === "waiting",
    () => {
      const message = "Reload the page whenever it suits you.";
      state.notice.value ??= { tone: "info", title: "A new version is ready", message };
    },
  );
}
connectTheme();
connectPrintingOnDemand(state);
const title = computed(() => state.document.instance.value.title);
effect(() => {
  document.title = title.value ? `${title.value} · Trunkline` : "Trunkline";
});

const root = document.getElementById("app") ?? document.body;
// Until here it holds the advice for a page that does not start.
root.replaceChildren();
render(
  <PageStateProvider state={state}>
    <Contained name="The page">{isEmbedded ? <Embed /> : <Page />}</Contained>
  </PageStateProvider>,
  root,
);
