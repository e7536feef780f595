import { useState } from "preact/hooks";
import { messageOf } from "../../basics/format.ts";
import { download } from "../../browser/download.ts";
import { Menu, type MenuItem } from "../../controls/Menu.tsx";
import { usePlayground } from "../../state/playground.ts";
import { EXPORT_FORMATS, type ExportFormat, fileNameOf, type Work } from "./export-formats.ts";

const REVEALING_GROUPS = ["Picture", "Result"];

export function ExportMenu() {
  const { document, solution, notice } = usePlayground();
  const [running, setRunning] = useState<ReadonlyMap<ExportFormat, AbortController>>(new Map());

  async function save(format: ExportFormat, work: Work): Promise<void> {
    const job = new AbortController();
    setRunning((jobs) => new Map(jobs).set(format, job));
    try {
      const content = await format.make(work, job.signal, latest);
      download(fileNameOf(work.instance, format), new Blob([content], { type: format.mediaType }));
    } catch (error) {
      if (job.signal.aborted) return;
      notice.value = { title: `${format.name} was not exported`, message: messageOf(error) };
    } finally {
      setRunning((jobs) => new Map([...jobs].filter(([, other]) => other !== job)));
    }
  }

  function itemOf(format: ExportFormat, work: Work): MenuItem {
    const { group, name, hint, ending } = format;
    const item = { group, name, tag: ending.slice(ending.lastIndexOf(".")) };
    const job = running.get(format);
    if (job) return { ...item, hint: "Being made. Choose it to stop.", choose: () => job.abort() };
    const obstacle =
      !solution.showsOptimum.value && REVEALING_GROUPS.includes(group)
        ? "Not while the optimum is hidden"
        : format.obstacle?.(work);
    return obstacle
      ? { ...item, hint: obstacle }
      : { ...item, hint, choose: () => save(format, work) };
  }

  function latest(): Work {
    const isShown = solution.showsOptimum.value && solution.phase.value === "finished";
    const result = isShown ? solution.optimum.value?.result : undefined;
    return { instance: document.instance.value, result };
  }

  const items = () => EXPORT_FORMATS.map((format) => itemOf(format, latest()));

  return <Menu icon="download" label={running.size > 0 ? "Exporting…" : "Export"} items={items} />;
}
