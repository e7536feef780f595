// The reference system of plain tables, from a .prj beside them or from the option.

import { quote } from "../../instance/wording.js";
import { systemOf, WGS84 } from "../crs/system.js";
import { fault, type ImportState, note } from "../shared/import-state.js";

/** Tables that were made of layers have theirs already, and the option has then served those. */
export async function settleSystems(state: ImportState): Promise<void> {
  const { tables, options } = state;
  const given = tables.some(({ coordinates }) => coordinates) ? undefined : options.crs;
  for (const table of tables) {
    const declared = table.crs ?? given;
    const isSettled = table.coordinates || (table.fixed.x && table.crs);
    if (declared === undefined || isSettled) continue;
    const system = await systemOf(declared);
    table.crs = undefined;
    if (options.coordinates && options.coordinates !== system?.kind) continue;
    if (!system) {
      const advice = "Give a code such as EPSG:25832, or say what kind the coordinates are.";
      throw fault(`The reference system ${quote(declared)} of ${table.name} is unknown. ${advice}`);
    }
    if (!system.isMeasurable) {
      const trouble = `Distances between coordinates in ${system.name} are not those on the ground.`;
      const advice = `${trouble} Save the table in WGS 84.`;
      if (system.kind === "geographic") throw fault(advice);
      note(state, advice);
    }
    table.coordinates = system.kind;
    if (system.id !== WGS84.id) table.crs = system.id;
  }
}
