import type { ComponentChildren } from "preact";
import { item } from "../../../basics/arrays.ts";
import { patched } from "../../../basics/objects.ts";
import { NumberField } from "../../../controls/Field.tsx";
import { Hint } from "../../../controls/Section.tsx";
import { usePlayground } from "../../../state/playground.ts";
import { Chips } from "../Chips.tsx";
import { CostFields } from "../CostFields.tsx";
import { useEditing } from "../editing.ts";
import {
  addGroup,
  NO_BETA_ON_CYCLES,
  setBeta,
  setExistingEdge,
  setExistingNode,
  setRoot,
} from "../edits/extension-edits.ts";
import { edgeName, groupName } from "../edits/names.ts";
import { NodePicker } from "../NodePicker.tsx";
import { DiscreteOffer, LastRefusal, Named, Term } from "../parts.tsx";
import { useActions } from "../use-actions.ts";
import "./Extensions.css";

function Part({
  name,
  term,
  children,
}: {
  name: string;
  term: string;
  children: ComponentChildren;
}) {
  return (
    <fieldset>
      <legend>
        {name} <Term>{`· ${term}`}</Term>
      </legend>
      <div class="edit-form">{children}</div>
    </fieldset>
  );
}

export function Extensions() {
  const { document } = usePlayground();
  const editing = useEditing();
  const { apply, tryEdit } = useActions();
  const [instance, network] = [document.instance.value, document.network.value];
  const { model, existing, customers, nodes, cost } = instance;
  const nameOfNode = (node: number) => item(network.nodes, node).name;
  const nameOfGroup = (group: number) => groupName(instance, group);
  const openCustomer = (index: number) =>
    editing.select(customers ? { group: index } : { node: index });
  return (
    <div class="extension-parts">
      <Part name="Must be on the line" term="root">
        <Named name="Node">
          <NodePicker
            label="Root"
            placeholder="Choose a node"
            onPick={(node) => apply((old) => setRoot(old, node))}
          />
        </Named>
        <Chips
          items={model.root === undefined ? [] : [network.indexOf(model.root)]}
          nameOf={nameOfNode}
          onRemove={() => apply((old) => setRoot(old, undefined))}
        />
      </Part>

      <Part name="Already there" term="existing facilities">
        <Named name="Node">
          <NodePicker
            label="Add an existing facility"
            placeholder="Add a node"
            onPick={(node) => apply((old) => setExistingNode(old, node, true))}
          />
        </Named>
        <Chips
          items={[...new Set(existing?.nodes)].map(network.indexOf)}
          nameOf={nameOfNode}
          onRemove={(node) => apply((old) => setExistingNode(old, node, false))}
        />
        <Chips
          items={[...new Set(existing?.segments?.map(({ edge }) => edge))]}
          nameOf={(edge) => edgeName(network, edge)}
          onRemove={(edge) => apply((old) => setExistingEdge(old, edge, false))}
        />
        <Hint>Everyone uses the nearer of these and the new line. Mark edges under Edit.</Hint>
      </Part>

      <Part name="Customers that spread" term="groups">
        <Named name="New">
          <NodePicker
            label="Start a group at a node"
            placeholder="Start at a node"
            onPick={(node) =>
              apply((old) => addGroup(old, node)) &&
              editing.select({ group: customers?.length ?? 0 })
            }
          />
        </Named>
        <Chips items={[...(customers ?? []).keys()]} nameOf={nameOfGroup} onOpen={openCustomer} />
        <Hint>Groups replace the nodes as the customers.</Hint>
      </Part>

      <Part name="What distance costs" term="cost function">
        <CostFields
          owner="everyone"
          cost={cost}
          otherwise="The distance"
          onChange={(next, run) => tryEdit((old) => patched(old, { cost: next }), run)}
        />
        <Chips
          items={(customers ?? nodes).flatMap((customer, index) => (customer.cost ? index : []))}
          nameOf={customers ? nameOfGroup : nameOfNode}
          onOpen={openCustomer}
        />
        <Hint>Times its weight. Under Edit, a customer can get a function of its own.</Hint>
      </Part>

      <Part name="Price of reach" term="β × diameter">
        {network.hasCycles && !("beta" in model && model.beta) ? (
          <Hint>{NO_BETA_ON_CYCLES}</Hint>
        ) : model.type === "strategic" ? (
          <Named name="β">
            <NumberField
              label="Price of the diameter β"
              value={model.beta ?? 0}
              onChange={(beta) => apply((old) => setBeta(old, beta))}
            />
            <Hint>Paid for each unit of the longest way within the line.</Hint>
          </Named>
        ) : (
          <Hint>Only when you pay for length, in the strategic model.</Hint>
        )}
      </Part>

      <div class="extension-parts__status">
        <DiscreteOffer />
        {!editing.selection.value && <LastRefusal />}
      </div>
    </div>
  );
}
