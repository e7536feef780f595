// How a table shows that its rows are time steps.

import type { Cell } from "./table.js";

export const namesTime = (name: Cell) =>
  /^(t|step|time[ _]?(steps?|stamps?|index)?|snapshots?|date[ _]?(time)?|hour|period|zeit|datum)$/i.test(
    String(name),
  );

export const isMoment = (cell: Cell) =>
  /^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\d\d?:\d\d)(?![\d.])/.test(String(cell));
