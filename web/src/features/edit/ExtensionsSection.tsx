import { useState } from "preact/hooks";
import type { Instance } from "trunkline";
import { Icon } from "../../controls/Icon.tsx";
import { hasExisting } from "../../problem/extensions.ts";
import { usePlayground } from "../../state/playground.ts";
import { useEditor } from "./use-editor.ts";
import "./ExtensionsSection.css";

function inUse(instance: Instance): string[] {
  const { model, customers, nodes, cost } = instance;
  return [
    model.root !== undefined && "root",
    hasExisting(instance) && "existing",
    customers && "groups",
    (cost ?? (customers ?? nodes).some((customer) => customer.cost)) && "costs",
    model.type === "strategic" && Boolean(model.beta) && "β",
  ].filter((name) => typeof name === "string");
}

export function ExtensionsSection() {
  const used = inUse(usePlayground().document.steadyInstance.value);
  const [isOpen, setOpen] = useState(false);
  const editor = useEditor(isOpen);
  return (
    <details class="extensions" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        More options{" "}
        <span class="extensions__used" data-active={used.length > 0}>
          {used.join(", ") || "extensions"}
        </span>
        <Icon name="chevron" />
      </summary>
      {editor && <editor.Extensions />}
    </details>
  );
}
