import { useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../../../basics/format.ts";
import { Button } from "../../../controls/Button.tsx";
import { Message } from "../../../controls/Message.tsx";
import { titleOf } from "../../../exercises/scene.ts";
import { usePlayground } from "../../../state/playground.ts";
import { askOnce } from "../../../workers/ask-once.ts";
import { solverClient } from "../../../workers/clients.ts";
import { printSheets } from "../print/printing.tsx";
import type { Sheet } from "../print/Worksheet.tsx";

/** Seconds a scene. After that, its sheet has the best line found and says that it is unproven. */
const TIME_LIMIT = 20;

export function PrintButtons({ sheets }: { sheets: readonly Sheet[] }) {
  const playground = usePlayground();
  const [solving, setSolving] = useState<AbortController>();
  const [failure, setFailure] = useState<{ title: string; message: string }>();
  useLayoutEffect(() => () => solving?.abort(), [solving]);

  async function printSolutions(): Promise<void> {
    const job = new AbortController();
    setSolving(job);
    setFailure(undefined);
    const solved: Sheet[] = [];
    for (const sheet of sheets) {
      const { instance } = sheet.scene;
      try {
        const options = { timeLimit: TIME_LIMIT };
        const result = await askOnce(solverClient(), "solve", [instance, options], job.signal);
        solved.push({ ...sheet, result });
      } catch (error) {
        if (job.signal.aborted) return;
        setFailure({
          title: `“${titleOf(sheet.scene)}” was not solved`,
          message: messageOf(error),
        });
        break;
      }
    }
    setSolving(undefined);
    if (solved.length === sheets.length) printSheets(playground, solved);
  }

  return (
    <>
      {failure && <Message {...failure} />}
      <div class="composer__row">
        <Button
          icon="print"
          label="Print worksheet"
          onClick={() => printSheets(playground, sheets)}
        />
        <Button
          icon={solving ? "close" : "print"}
          label={solving ? "Stop solving" : "Print with solution"}
          onClick={solving ? () => setSolving(undefined) : printSolutions}
        />
      </div>
    </>
  );
}
