import { expect, test } from "vitest";
import { IdIndex } from "../../../wasm/dist/id-index.js";
import { generator } from "../trees.js";

const ODD = [
  "",
  "0",
  -0,
  "-0",
  "007",
  "1e21",
  1e21,
  -5,
  "-5",
  2.5,
  "2.5",
  2 ** 31,
  `${2 ** 31}`,
  "é",
  "😀",
];

function someIds(random, count) {
  return Array.from({ length: count }, () => {
    const number = Math.floor(random() * count);
    return [number, `${number}`, `n${number}`, ODD[number % ODD.length]][Math.floor(4 * random())];
  });
}

test.each([0, 1, 127, 128, 129, 5000])(
  "%d ids get the numbers that a Map of their texts gives",
  (count) => {
    const random = generator(count + 1);
    const ids = someIds(random, count);
    const map = new Map();
    for (const id of ids) if (!map.has(String(id))) map.set(String(id), map.size);
    const numberOf = (id) => map.get(String(id)) ?? -1;

    const index = new IdIndex();
    expect([...index.addAll(ids)]).toEqual(ids.map(numberOf));
    // Runs in the ids' own order take a shortcut, also up to and past the last id.
    const asked = [...index.ids, ...someIds(random, count), ...index.ids.slice(7), "none"];
    expect([...index.findAll(asked)]).toEqual(asked.map(numberOf));
    expect(asked.map((id) => index.find(id))).toEqual(asked.map(numberOf));
  },
);
