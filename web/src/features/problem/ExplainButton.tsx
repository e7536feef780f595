import { Button } from "../../controls/Button.tsx";
import { useLazy } from "../../controls/use-lazy.ts";
import type { Topic } from "./glossary.ts";

export function ExplainButton({ topic }: { topic: Topic }) {
  const { module, open, close } = useLazy(() => import("./GlossaryDialog.tsx"));
  return (
    <>
      <Button kind="icon" icon="help" label={`Explain the ${topic}`} onClick={open} />
      {module && <module.GlossaryDialog topic={topic} onClose={close} />}
    </>
  );
}
