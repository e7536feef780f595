import { useMemo, useRef } from "preact/hooks";
import type { Instance } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { patched } from "../../../basics/objects.ts";
import { Button } from "../../../controls/Button.tsx";
import { NumberField } from "../../../controls/Field.tsx";
import { usePlayground } from "../../../state/playground.ts";
import { setExistingEdge } from "../edits/extension-edits.ts";
import { attachable, type End, reattachEdge, setLength } from "../edits/network-edits.ts";
import { NodePicker } from "../NodePicker.tsx";
import { Named, TermCheck } from "../parts.tsx";
import { useActions } from "../use-actions.ts";

export function EdgeForm({ edge }: { edge: number }) {
  const { edges, existing } = usePlayground().document.instance.value;
  const { apply, split, removeEdge } = useActions();
  const { length } = item(edges, edge);
  const built = existing?.segments?.filter((segment) => segment.edge === edge) ?? [];
  const isWhole = built.some(({ start, end }) => start === 0 && end === length);

  // Typing 0.5 passes through 0, which would forget how much of the edge is already built.
  const typing = useRef<{ first: Instance; last: Instance }>(undefined);
  function retype(old: Instance, next: number): Instance {
    const { first = old, last } = typing.current ?? {};
    const goesOn = last?.edges === old.edges && last.existing === old.existing;
    const base = goesOn ? patched(old, { edges: first.edges, existing: first.existing }) : old;
    typing.current = { first: base, last: setLength(base, edge, next) };
    return typing.current.last;
  }

  return (
    <>
      <Named name="Length">
        <NumberField
          label="Length"
          value={length}
          onChange={(next) => apply((old) => retype(old, next), `length ${edge}`)}
        />
      </Named>
      <EndField edge={edge} end="from" name="From" />
      <EndField edge={edge} end="to" name="To" />
      <TermCheck
        name="Already built"
        term="existing"
        checked={isWhole || (built.length > 0 && "partly")}
        onChange={(checked) => apply((old) => setExistingEdge(old, edge, checked))}
      />
      <div class="edit-row inspector__actions">
        <Button icon="split" label="Split in the middle" onClick={() => split(edge)} />
        <Button kind="icon" icon="trash" label="Remove edge" onClick={() => removeEdge(edge)} />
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
        onPick={(node) => apply((old) => reattachEdge(old, edge, end, node))}
      />
    </Named>
  );
}
