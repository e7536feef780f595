import { useMemo, useRef } from "preact/hooks";
import type { Instance } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { Button } from "../../../controls/Button.tsx";
import { NumberField } from "../../../controls/Field.tsx";
import { usePlayground } from "../../../state/playground.ts";
import { setExistingEdge } from "../edits/extension-edits.ts";
import { patched } from "../edits/settle.ts";
import { attachable, type End, reattachEdge, setLength } from "../edits/tree-edits.ts";
import { NodePicker } from "../NodePicker.tsx";
import { Check, Named } from "../parts.tsx";
import { useActions } from "../use-actions.ts";

export function EdgeForm({ edge }: { edge: number }) {
  const { edges, existing } = usePlayground().document.instance.value;
  const { apply, split } = useActions();
  const { length } = item(edges, edge);
  const built = existing?.segments?.filter((segment) => segment.edge === edge) ?? [];
  const isWhole = built.some(({ start, end }) => start === 0 && end === length);

  // Typing 0.5 passes through 0, which would forget how much of the edge is already built.
  const typing = useRef<{ first: Instance; last: Instance }>(undefined);
  function retype(tree: Instance, next: number): Instance {
    const { first = tree, last } = typing.current ?? {};
    const goesOn = last?.edges === tree.edges && last.existing === tree.existing;
    const base = goesOn ? patched(tree, { edges: first.edges, existing: first.existing }) : tree;
    typing.current = { first: base, last: setLength(base, edge, next) };
    return typing.current.last;
  }

  return (
    <>
      <Named name="Length">
        <NumberField
          label="Length"
          value={length}
          onChange={(next) => apply((tree) => retype(tree, next), `length ${edge}`)}
        />
      </Named>
      <EndField edge={edge} end="from" name="From" />
      <EndField edge={edge} end="to" name="To" />
      <Check
        name="Already built"
        term="existing"
        checked={isWhole || (built.length > 0 && "partly")}
        onChange={(checked) => apply((tree) => setExistingEdge(tree, edge, checked))}
      />
      <div class="edit-row inspector__actions">
        <Button icon="split" label="Split in the middle" onClick={() => split(edge)} />
      </div>
    </>
  );
}

function EndField({ edge, end, name }: { edge: number; end: End; name: string }) {
  const { document } = usePlayground();
  const { apply } = useActions();
  const [instance, network] = [document.instance.value, document.network.value];
  const targets = useMemo(() => attachable(instance, edge, end), [instance.edges, edge, end]);
  return (
    <Named name={name}>
      <NodePicker
        label={`Re-attach the end “${name}”`}
        placeholder={item(network.nodes, item(network.edges, edge)[end]).name}
        suits={(node) => targets.has(item(instance.nodes, node).id)}
        onPick={(node) => apply((tree) => reattachEdge(tree, edge, end, node))}
      />
    </Named>
  );
}
