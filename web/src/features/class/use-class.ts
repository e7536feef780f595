import { useMemo } from "preact/hooks";
import { messageOf } from "../../basics/format.ts";
import { readExercise } from "../../exercises/reading.ts";
import type { Sequence } from "../../exercises/scene.ts";
import { useQuery } from "../../state/use-query.ts";
import { findIn, together } from "./finding/find.ts";
import { linksIn } from "./finding/links.ts";
import { createReader } from "./hand-ins.ts";
import { judge } from "./judging.ts";
import type { Kept } from "./kept-class.ts";

function exerciseIn(text: string): { exercise?: Sequence; fault?: string } {
  if (text.trim() === "") return {};
  try {
    return { exercise: readExercise(text) };
  } catch (error) {
    // It may have come back through a mail.
    const fragment = linksIn(text)[0]?.fragment;
    return fragment && fragment !== text ? exerciseIn(fragment) : { fault: messageOf(error) };
  }
}

/** From what the lecturer has put in to the marks. Each stage is redone only if its input changes. */
export function useClass({ exercise: link, pasted, files }: Kept) {
  const { exercise, fault } = useMemo(() => exerciseIn(link), [link]);
  const inFiles = useMemo(() => files.flatMap(({ texts }) => texts.map(findIn)), [files]);
  const found = useMemo(() => together([findIn(pasted), ...inFiles]), [pasted, inFiles]);
  const read = useMemo(() => exercise && createReader(exercise), [exercise]);
  const question = useMemo(
    () => exercise && read && { exercise, handIns: read(found.links) },
    [exercise, read, found],
  );
  const reply = useQuery(question, judge);
  // Marks under another exercise must not stand even for a moment.
  const judgement = reply?.question.exercise === exercise ? reply?.value : undefined;
  const names = new Set(judgement?.marks.map(({ name }) => name));
  return {
    exercise,
    fault,
    failure: reply?.failure,
    linkCount: found.links.length,
    without: [...new Set(found.without)].filter((name) => !names.has(name)),
    judgement,
    isBusy: reply?.question !== question,
  };
}
