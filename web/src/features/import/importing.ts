import { batch, computed, effect, signal } from "@preact/signals";
import { adoptLayout } from "../../drawing/network.ts";
import { createStateContext } from "../../state/context.ts";
import type { PlaygroundDocument } from "../../state/document.ts";
import type { FilesClient } from "../../workers/clients.ts";
import type { Preview } from "../../workers/preview.ts";
import type { Report } from "../../workers/protocol.ts";
import { type Decision, optionsOf, restsOn } from "./decisions.ts";
import { doubtAboutValue } from "./doubts.ts";

interface Draft {
  readonly files: readonly File[];
  readonly decisions: readonly Decision[];
}

const EMPTY: Draft = { files: [], decisions: [] };

/** An import in the making. Only `accept` touches the document. */
export function createImporting(document: PlaygroundDocument, client: FilesClient) {
  const isOpen = signal(false);
  const draft = signal(EMPTY);
  const latest = signal<{ draft: Draft; report: Report<Preview> }>();

  effect(() => {
    const asked = draft.value;
    if (asked.files.length === 0) {
      client.close();
      latest.value = undefined;
      return;
    }
    client.request("preview", [asked.files, optionsOf(asked.decisions)], (report) => {
      latest.value = { draft: asked, report };
    });
  });

  const isReading = computed(
    () => draft.value.files.length > 0 && latest.value?.draft !== draft.value,
  );
  const preview = computed(() => {
    const report = latest.value?.report;
    return report?.type === "done" ? report.value : undefined;
  });
  const instance = computed(() =>
    !isReading.value && preview.value?.status === "ready" ? preview.value.instance : undefined,
  );

  function change(changes: Partial<Draft>): void {
    draft.value = { ...draft.value, ...changes };
  }
  const decisionsBut = (...keys: string[]) =>
    draft.value.decisions.filter(({ key }) => !keys.includes(key));

  function decide(...decisions: Decision[]): void {
    change({ decisions: [...decisionsBut(...decisions.map(({ key }) => key)), ...decisions] });
  }

  function open(): void {
    isOpen.value = true;
  }

  /** A file replaces an earlier one of its name, which is how a mended file comes in. */
  function add(added: readonly File[]): void {
    const byName = new Map([...draft.value.files, ...added].map((file) => [file.name, file]));
    // A choice of layers lists those to use, and would silently leave out the new file's.
    const isNew = byName.size > draft.value.files.length;
    change({ files: [...byName.values()], ...(isNew && { decisions: decisionsBut("layers") }) });
    open();
  }

  function cancel(): void {
    batch(() => {
      isOpen.value = false;
      draft.value = EMPTY;
    });
  }

  return {
    isOpen: computed(() => isOpen.value),
    files: computed(() => draft.value.files),
    decisions: computed(() => draft.value.decisions),
    /** While it is true, `preview` and `failure` are those of an earlier draft. */
    isReading,
    preview,
    failure: computed(() => {
      const report = latest.value?.report;
      return report?.type === "failed" ? report : undefined;
    }),
    canAccept: computed(() => instance.value !== undefined),
    /** A warning about a network that is ready. A saved instance has no tables, and means what it says. */
    doubt: computed(() =>
      instance.value && preview.value?.tables.length ? doubtAboutValue(instance.value) : undefined,
    ),
    open,
    add,
    cancel,

    addText(text: string): void {
      const names = new Set(draft.value.files.map((file) => file.name));
      let name = "Pasted text";
      for (let count = 2; names.has(name); count += 1) name = `Pasted text ${count}`;
      add([new File([text], name)]);
    },

    remove(file: File): void {
      const files = draft.value.files.filter((other) => other !== file);
      const decisions = draft.value.decisions.filter((made) => !restsOn(made, file.name));
      change(files.length > 0 ? { files, decisions } : EMPTY);
    },

    decide,

    /** Ignored while the question is about to be replaced, so that a double click answers once. */
    answer(decisions: readonly Decision[]): void {
      if (!isReading.value) decide(...decisions);
    },

    takeBack: (key: string) => change({ decisions: decisionsBut(key) }),
    retry: () => change({}),

    accept(): void {
      if (!instance.value) return;
      if (preview.value?.layout) adoptLayout(instance.value, preview.value.layout);
      document.open(instance.value, {}, { isEdited: true });
      cancel();
    },
  };
}

export type Importing = ReturnType<typeof createImporting>;

export const [ImportingProvider, useImporting] = createStateContext<Importing>();
