import { type ImportState, note, question } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import type { ColumnChoice } from "../shared/types.js";
import { listed } from "../shared/wording.js";
import { type Field, nameOf, refOf, tablesOf } from "./fields.js";
import {
  demandScore,
  idScore,
  namesReactive,
  namesRunningTotal,
  namesState,
  phaseStem,
} from "./names.js";
import { assign, best, chosenFields, fieldsNamed, noteText } from "./roles.js";
import { listsSupply } from "./table-names.js";
import { countsRows, isAllZero, isEmpty, isNumeric } from "./values.js";

/** The columns that have no role yet. */
export interface DemandSources {
  ofNodes: Field[];
  ofEdges: Field[];
  /** Tables that were given for some purpose, and have served none so far. */
  idle: Table[];
}

/** "a+b" and "a,b" name two columns, unless one is so called. */
function chosenDemand(state: ImportState, choices: ColumnChoice[], sources: DemandSources) {
  const { ofNodes, ofEdges } = sources;
  const all = tablesOf([...ofNodes, ...ofEdges]);
  const fields = choices
    .flatMap((choice) =>
      typeof choice === "string" && fieldsNamed(all, choice).length === 0
        ? choice.split(/[+,]/)
        : [choice],
    )
    .flatMap((choice) => {
      const onNodes = fieldsNamed(tablesOf(ofNodes), choice);
      return onNodes.length > 0 ? onNodes : chosenFields(state, all, choice, "demand");
    });
  return [...new Map(fields.map((field) => [field.column, field])).values()];
}

/** The phases of one quantity go together; every other column stands alone. */
function groupPhases(fields: Field[]): Field[][] {
  const groups = new Map<unknown, Field[]>();
  for (const field of fields) {
    const stem = phaseStem(field.column.name);
    const key = stem === undefined ? field : `${field.table.name}:${stem}`;
    groups.set(key, [...(groups.get(key) ?? []), field]);
  }
  return [...groups.values()];
}

/** Whether the name, or the lack of any, is sign enough to act on. An area's is not. */
function isTelling({ table, column: { name } }: Field): boolean {
  if (namesRunningTotal(name) || (listsSupply(table) && demandScore(name) < 3)) return false;
  return !table.hasHeader || demandScore(name) > 1 || phaseStem(name) !== undefined;
}

const describesSwitch = ({ column: { name } }: Field) => name === "element" || namesState(name);

/** Radial feeders are published with P and Q of each branch's far end in the branch's row. */
const isFeederLoad = ({ table, column }: Field) =>
  !table.kind &&
  !/from|to|loss/i.test(column.name) &&
  table.columns.some(({ name }) => namesReactive(name));

const NO_DEMAND = { label: "None: every node weighs 1", options: { demand: [] } };

/** Two nameless numbers for each node may be its place as well. */
function asCoordinates([x, y, third]: Field[]) {
  if (!x || !y || third || x.table !== y.table || x.table.hasHeader) return [];
  const options = { x: refOf(x), y: refOf(y) };
  return [{ label: "None: these two are the coordinates x and y", options }];
}

function whichDemand(groups: Field[][]) {
  const choiceOf = (fields: Field[]) => ({
    label: fields.map(nameOf).join(" + "),
    options: { demand: fields.map(refOf) },
  });
  const sum = groups.length > 1 ? [choiceOf(groups.flat())] : [];
  const choices = [...groups.map(choiceOf), ...sum, NO_DEMAND, ...asCoordinates(groups.flat())];
  return question("demand", "Which column is the demand of each node?", choices);
}

function whichEnd(field: Field) {
  const places = { to: "At its second end", from: "At its first end", both: "Half at each end" };
  return question("demandAt", `${nameOf(field)} gives demand for each edge. Where does it arise?`, [
    ...(["to", "from", "both"] as const).map((demandAt) => ({
      label: places[demandAt],
      options: { demand: [refOf(field)], demandAt },
    })),
    NO_DEMAND,
  ]);
}

/** The columns whose sum is the demand. */
export function findDemand(state: ImportState, sources: DemandSources): Field[] {
  const { ofNodes, ofEdges, idle } = sources;
  const numeric = [...ofNodes, ...ofEdges].filter(({ column }) => isNumeric(column));
  const settle = (fields: Field[], basis: "option" | "guess" | "default") => {
    assign(state, "demand", fields, basis, numeric);
    return fields;
  };
  const { demand, demandAt } = state.options;
  if (demand) return settle(chosenDemand(state, demand, sources), "option");

  // A column named "demand" that holds words is a fault to report, so it stays in the running.
  const scoreOf = ({ column }: Field) => {
    const score = demandScore(column.name);
    return isNumeric(column) || (score === 3 && !isEmpty(column)) ? score : 0;
  };
  const named = best(ofNodes, scoreOf);
  const spare = numeric.filter(
    (field) =>
      ofNodes.includes(field) &&
      !idScore(field.column.name) &&
      !describesSwitch(field) &&
      !countsRows(field.table, field.column),
  );
  const unnamed = spare.filter(({ table }) => idle.includes(table));
  // A table that serves for nothing else may be a second source of demand.
  const rivals = ofNodes.filter(
    (field) =>
      scoreOf(field) > 1 &&
      idle.includes(field.table) &&
      !named.some(({ table }) => table === field.table),
  );
  const groups = groupPhases(named.length > 0 ? [...named, ...rivals] : unnamed);
  const serious = groups.filter((fields) =>
    fields.some(({ table, column }) => !listsSupply(table) && !isAllZero(column)),
  );
  const remaining = named.length > 0 && serious.length === 1 ? serious : groups;
  const [group] = remaining;
  if (group && remaining.length === 1 && group.every(isTelling)) {
    const passed = ofNodes.filter((field) => scoreOf(field) > 1 && !group.includes(field));
    if (passed.length > 0) {
      note(state, `Not used, though it could be demand: ${listed(passed, nameOf)}.`);
    }
    return settle(group, "guess");
  }
  const [onEdges] = ofEdges.filter((field) =>
    scoreOf(field) === 3
      ? !/^w(eight)?$/i.test(field.column.name)
      : scoreOf(field) === 2 && isFeederLoad(field),
  );
  if (!group && onEdges && demandAt) return settle([onEdges], "guess");
  settle([], "default");
  if (group) throw whichDemand(groups);
  if (onEdges) throw whichEnd(onEdges);
  const unfilled = ofEdges.filter(({ column }) => isEmpty(column));
  const unfit = [...ofNodes, ...unfilled].filter(({ column }) => demandScore(column.name) > 1);
  noteText(state, "demand", unfit);
  const possible = [...spare, ...ofEdges.filter((field) => scoreOf(field) > 0)];
  const hint = possible.length > 0 ? ` It could be chosen from ${listed(possible, nameOf)}.` : "";
  note(state, `Found no demand, so every node weighs 1.${hint}`);
  return [];
}
