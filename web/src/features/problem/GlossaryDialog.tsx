import { Dialog } from "../../controls/Dialog.tsx";
import { GLOSSARY, type Topic } from "./glossary.ts";
import "./GlossaryDialog.css";

export function GlossaryDialog({ topic, onClose }: { topic: Topic; onClose(): void }) {
  const { title, introduction, entries } = GLOSSARY[topic];
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{introduction}</p>
      <dl class="glossary">
        {entries.map(({ name, term, explanation }) => (
          <div key={term}>
            <dt>
              {name} <span>· {term}</span>
            </dt>
            <dd>{explanation}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
