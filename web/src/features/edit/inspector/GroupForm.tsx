import { batch } from "@preact/signals";
import type { Customer } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { Button } from "../../../controls/Button.tsx";
import { Field, NumberField } from "../../../controls/Field.tsx";
import { Hint } from "../../../controls/Section.tsx";
import { usePlayground } from "../../../state/playground.ts";
import { Chips } from "../Chips.tsx";
import { CostFields } from "../CostFields.tsx";
import { useEditing } from "../editing.ts";
import { changeGroup, deleteGroup, setMember } from "../edits/extension-edits.ts";
import { groupName } from "../edits/names.ts";
import { NodePicker } from "../NodePicker.tsx";
import { Named } from "../parts.tsx";
import { useActions } from "../use-actions.ts";

export function GroupForm({ group }: { group: number }) {
  const { document } = usePlayground();
  const editing = useEditing();
  const { apply, tryEdit } = useActions();
  const [instance, network] = [document.instance.value, document.network.value];
  const { nodes, weight = 1, cost } = item(instance.customers ?? [], group);
  const name = groupName(instance, group);
  const change = (changes: Partial<Customer>, run?: string) =>
    tryEdit((old) => changeGroup(old, group, changes), run);
  return (
    <>
      <Named name="Name">
        <Field
          label="Name"
          text={name}
          accept={(text) => change({ label: text.trim() || undefined }, `group name ${group}`)}
        />
      </Named>
      <Named name="Weight">
        <NumberField
          label="Weight"
          value={weight}
          onChange={(next) =>
            apply((old) => changeGroup(old, group, { weight: next }), `group weight ${group}`)
          }
        />
      </Named>
      <CostFields
        owner={name}
        cost={cost}
        otherwise="Like everyone"
        onChange={(next, run) => change({ cost: next }, run)}
      />
      <Named name="Nodes">
        <NodePicker
          label="Add a node to the group"
          placeholder="Add a node"
          onPick={(node) => apply((old) => setMember(old, group, node, true))}
        />
      </Named>
      <Chips
        items={nodes.map(network.indexOf)}
        nameOf={(node) => item(network.nodes, node).name}
        onRemove={(node) => apply((old) => setMember(old, group, node, false))}
      />
      <Hint>Only groups are customers now. Each is served at its nearest node.</Hint>
      <div class="edit-row inspector__actions">
        <Button
          icon="trash"
          label="Delete group"
          onClick={() =>
            batch(() => apply((old) => deleteGroup(old, group)) && editing.select(undefined))
          }
        />
      </div>
    </>
  );
}
