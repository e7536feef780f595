import type { ColumnRef, Role, RoleReport } from "trunkline/files";
import { Chip } from "../../controls/Chip.tsx";
import { Section } from "../../controls/Section.tsx";
import { Select } from "../../controls/Select.tsx";
import { choosingColumns, ROLE_NAMES } from "./choices.ts";
import { useImporting } from "./importing.ts";
import "./ColumnChoices.css";

const BASES = { format: "", option: "your choice", guess: "guessed", default: "" };
const REQUIRED: readonly Role[] = ["from", "to", "id"];
const OF_SHAPES: readonly Role[] = [...REQUIRED, "x", "y"];
const ORDER = Object.keys(ROLE_NAMES);

const same = (a: ColumnRef) => (b: ColumnRef) => a.table === b.table && a.column === b.column;

interface Props {
  roles: readonly RoleReport[];
  /** Then ends, nodes and positions come from the shapes, and are seldom to be changed. */
  hasLayers: boolean;
}

export function ColumnChoices({ roles, hasLayers }: Props) {
  const open = roles
    .filter(({ columns, candidates }) => columns.length + candidates.length > 0)
    .sort((a, b) => ORDER.indexOf(a.role) - ORDER.indexOf(b.role));
  if (open.length === 0) return null;
  const folded = open.filter(
    ({ role, basis }) => hasLayers && basis === "format" && OF_SHAPES.includes(role),
  );
  return (
    <Section title="Columns">
      <RoleChoices reports={open.filter((report) => !folded.includes(report))} />
      {folded.length > 0 && (
        <details class="columns__folded">
          <summary>Ends, nodes and positions</summary>
          <RoleChoices reports={folded} />
        </details>
      )}
    </Section>
  );
}

function RoleChoices({ reports }: { reports: readonly RoleReport[] }) {
  return (
    <div class="columns">
      {reports.map((report) => (
        <RoleChoice key={titleOf(report)} report={report} />
      ))}
    </div>
  );
}

/** Each table of nodes has a node column, and a report, of its own. */
function titleOf({ role, columns, candidates }: RoleReport): string {
  const table = (columns[0] ?? candidates[0])?.table;
  return role === "id" ? `${ROLE_NAMES.id} in ${table}` : ROLE_NAMES[role];
}

function RoleChoice({ report }: { report: RoleReport }) {
  const { decide } = useImporting();
  const { role, columns, candidates, basis } = report;
  const title = titleOf(report);
  const choose = (chosen: ColumnRef[]) => decide(choosingColumns(role, chosen));
  const unused = candidates.filter((candidate) => !columns.some(same(candidate)));
  const offered = [...columns.filter((column) => !candidates.some(same(column))), ...candidates];
  const optionsFor = (refs: ColumnRef[], others: ColumnRef[] = []) =>
    refs.map((ref) => ({
      name: ref.column,
      group: ref.table,
      selected: columns.some(same(ref)),
      choose: () => choose([...others, ref]),
    }));
  const none = { name: "None", selected: columns.length === 0, choose: () => choose([]) };
  const options = [...(REQUIRED.includes(role) ? [] : [none]), ...optionsFor(offered)];

  return (
    <div class="columns__role">
      <span class="columns__title" title={title}>
        {title}
      </span>
      <span class="columns__basis" data-basis={basis}>
        {BASES[basis]}
      </span>
      <div class="columns__choice">
        {columns.length > 1 ? (
          columns.map((ref) => (
            <Chip
              key={JSON.stringify(ref)}
              label={ref.column}
              onRemove={() => choose(columns.filter((other) => other !== ref))}
            />
          ))
        ) : (
          <Select label={`${title} column`} options={options} />
        )}
        {role === "demand" && columns.length > 0 && unused.length > 0 && (
          <Select
            label="Add a demand column"
            placeholder="plus…"
            options={optionsFor(unused, columns)}
          />
        )}
      </div>
    </div>
  );
}
