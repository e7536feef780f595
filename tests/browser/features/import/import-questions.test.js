import { expect, test } from "vitest";
import { acceptImport, dropFiles } from "../../files.js";
import { eventually, instanceIn, useSite } from "../../harness.js";

const site = useSite();
const PATH = "from,to,length|a,b,5|b,c,7";

// Tables have "|" between rows. No answer is what the importer would do by default.
test.each([
  ["network", ["(b:1)a;|(d:2)c;"], "Network 2 of 2", { c: 1, d: 1 }],
  ["missingDemand", [PATH, "node,demand|a,2|b,NaN|c,4"], "3, a typical", { a: 2, b: 3, c: 4 }],
  [
    "junctionDemand",
    ["s j 1|j a 1|j b 1|s c 1", "node,load|s,7|j,3|a,1|b,2|c,4"],
    "Count each demand once",
    { s: 0, j: 0, a: 1, b: 2, c: 4 },
  ],
  ["edgeTables", [PATH, "bus1,bus2,length|c,d,1"], "Only 2.txt", { c: 1, d: 1 }],
  ["demandAt", ["from,to,length,demand|a,b,1,4|b,c,1,2"], "At its first", { a: 4, b: 2, c: 0 }],
  ["skipUnknownNodes", [PATH, "node,demand|a,2|z,5"], "Leave out demand", { a: 2, b: 0, c: 0 }],
  ["ids", ["from,to|7,1|007,1"], "Different", { 1: 1, 7: 1, "007": 1 }],
])(
  "the question on %s is answered, taken back and answered again",
  async (_, texts, name, weights) => {
    const page = await site.open();
    const files = texts.map((text, index) => [`${index + 1}.txt`, text.replaceAll("|", "\n")]);
    await dropFiles(page, Object.fromEntries(files));
    const choice = page.getByRole("group", { name: "Question" }).getByRole("button", { name });
    await choice.click();
    await choice.waitFor({ state: "detached" });
    await page.getByRole("button", { name }).click();
    await choice.waitFor();
    expect(await page.getByRole("button", { name: "Open network" }).isDisabled()).toBe(true);
    await choice.click();
    await acceptImport(page);
    await eventually(() => {
      const { nodes } = instanceIn(page.url());
      return Object.fromEntries(nodes.map(({ id, weight = 1 }) => [id, weight]));
    }).toEqual(weights);
  },
);
