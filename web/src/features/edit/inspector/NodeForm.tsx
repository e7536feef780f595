import { useState } from "preact/hooks";
import { item } from "../../../basics/arrays.ts";
import { formatNumber } from "../../../basics/format.ts";
import { Button } from "../../../controls/Button.tsx";
import { Field, NumberField } from "../../../controls/Field.tsx";
import { Hint } from "../../../controls/Section.tsx";
import { Select } from "../../../controls/Select.tsx";
import { usePlayground } from "../../../state/playground.ts";
import { CostFields } from "../CostFields.tsx";
import { useEditing } from "../editing.ts";
import { addGroup, setExistingNode, setMember, setRoot } from "../edits/extension-edits.ts";
import { groupName, nodeName } from "../edits/names.ts";
import { changeNode, moveNode } from "../edits/network-edits.ts";
import { NodePicker } from "../NodePicker.tsx";
import { Named, TermCheck } from "../parts.tsx";
import { useActions } from "../use-actions.ts";

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function NodeForm({ node }: { node: number }) {
  const instance = usePlayground().document.instance.value;
  const { apply, tryEdit, add, remove } = useActions();
  const own = item(instance.nodes, node);
  const [showsMore, setShowsMore] = useState(Boolean(own.cost ?? instance.customers));
  return (
    <>
      <Named name="Name">
        <Field
          label="Name"
          text={nodeName(own)}
          accept={(text) =>
            tryEdit(
              (old) => changeNode(old, node, { label: text.trim() || undefined }),
              `name ${node}`,
            )
          }
        />
      </Named>
      {instance.customers ? (
        <Hint>The groups are the customers, so they have the weights.</Hint>
      ) : (
        <Named name="Weight">
          <NumberField
            label="Weight"
            value={own.weight ?? 1}
            onChange={(weight) =>
              apply((old) => changeNode(old, node, { weight }), `weight ${node}`)
            }
          />
        </Named>
      )}
      <TermCheck
        name="Must be on the line"
        term="root"
        checked={instance.model.root === own.id}
        onChange={(checked) => apply((old) => setRoot(old, checked ? node : undefined))}
      />
      <TermCheck
        name="Already served"
        term="existing"
        checked={instance.existing?.nodes?.includes(own.id) ?? false}
        onChange={(checked) => apply((old) => setExistingNode(old, node, checked))}
      />
      <details
        class="inspector__more"
        open={showsMore}
        onToggle={({ currentTarget }) => setShowsMore(currentTarget.open)}
      >
        <summary>Edges, cost and group</summary>
        {showsMore && <Relations node={node} />}
      </details>
      <div class="edit-row inspector__actions">
        <Button icon="plus" label="Add neighbour" onClick={() => add(node)} />
        <MoveButton node={node} />
        <Button kind="icon" icon="trash" label="Delete node" onClick={() => remove(node)} />
      </div>
    </>
  );
}

function Relations({ node }: { node: number }) {
  const { document } = usePlayground();
  const editing = useEditing();
  const { apply, tryEdit, join } = useActions();
  const [instance, network] = [document.instance.value, document.network.value];
  const { customers = [] } = instance;
  const own = item(instance.nodes, node);
  const edges = network.edges.flatMap(({ from, to, length }, edge) => {
    if (from !== node && to !== node) return [];
    const { name } = item(network.nodes, from === node ? to : from);
    return { name: `To ${name}, ${formatNumber(length)}`, choose: () => editing.select({ edge }) };
  });
  const groups = customers.map(({ nodes }, group) => {
    const isMember = nodes.includes(own.id);
    return {
      name: `${isMember ? "Edit" : "Join"} ${groupName(instance, group)}`,
      choose: () =>
        (isMember || apply((old) => setMember(old, group, node, true))) &&
        editing.select({ group }),
    };
  });
  const newGroup = {
    name: "Start a group here",
    choose: () =>
      apply((old) => addGroup(old, node)) && editing.select({ group: customers.length }),
  };
  const memberOf = item(network.nodes, node).groups.map((group) => groupName(instance, group));
  return (
    <div class="edit-form">
      <Named name="Edges">
        <Select label="Go to an edge" options={edges} />
      </Named>
      <Named name="Join to">
        <NodePicker
          label="Join to a node"
          placeholder="Another node"
          suits={(other) => other !== node}
          onPick={(other) => join(node, other)}
        />
      </Named>
      {!instance.customers && (
        <CostFields
          owner={nodeName(own)}
          cost={own.cost}
          otherwise="Like everyone"
          onChange={(cost, run) => tryEdit((old) => changeNode(old, node, { cost }), run)}
        />
      )}
      <Named name="Group">
        <Select
          label="Group"
          placeholder={memberOf.join(", ") || "None"}
          options={[newGroup, ...groups]}
        />
      </Named>
    </div>
  );
}

/** Dragging, for the keyboard. */
function MoveButton({ node }: { node: number }) {
  const { document } = usePlayground();
  const editing = useEditing();
  const { apply } = useActions();
  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = (editing.placement.peek()?.nudge ?? 0) * (event.shiftKey ? 5 : 1);
    const { x, y } = item(document.network.peek().positions, node);
    apply(
      (old) => moveNode(old, node, { x: x + arrow[0] * step, y: y + arrow[1] * step }),
      `move ${node}`,
    );
  }
  const label = "Move with the arrow keys";
  return (
    <button
      type="button"
      class="button button--icon"
      aria-label={label}
      title={label}
      onClick={({ currentTarget }) => currentTarget.focus()}
      onKeyDown={onKeyDown}
    >
      <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
        <path d="M10 2.5v15M2.5 10h15M8 4.5l2-2 2 2M8 15.5l2 2 2-2M4.5 8l-2 2 2 2M15.5 8l2 2-2 2" />
      </svg>
    </button>
  );
}
