import fc from "fast-check";
import { expect, test } from "vitest";
import { numberParser, parseNumber } from "../../../../wasm/dist/files/shared/numbers.js";
import { SEEDED } from "../reading.js";

function parserOf(cells, { delimiter, beside = [], decimal } = {}) {
  const columns = [
    { name: "length", cells },
    { name: "other", cells: beside },
  ];
  return numberParser({ name: "net", columns, delimiter }, columns[0], decimal);
}

test.each([
  [["1.5", "1.234", "1,234.5"], {}, [1.5, 1.234, 1234.5]],
  [["1,5", "1.234", "1.234,5"], {}, [1.5, 1234, 1234.5]],
  [["1 234,5", "\u22122", "1,5E-2"], {}, [1234.5, -2, 0.015]],
  [["1'234.5", "12,34,567", null, 7], {}, [1234.5, 1234567, null, 7]],
  [["１２．５"], {}, [12.5]],
  [["1,234"], { delimiter: ";" }, [1.234]],
  [["1.234"], { delimiter: "," }, [1.234]],
  [["1.234"], { delimiter: ";", beside: ["0,5"] }, [1234]],
  [["1,234"], { delimiter: "\t", beside: ["0.5"] }, [1234]],
  [["1,234"], { delimiter: "\t", decimal: "," }, [1.234]],
  [["1.5", "2.5", "3,5"], {}, [1.5, 2.5, Number.NaN]],
])("reads %j given %j", (cells, context, values) => {
  const parser = parserOf(cells, context);
  expect(parser.ambiguity).toBeUndefined();
  expect(cells.map(parser.parse)).toEqual(values);
});

test.each([
  [["5", "1,234"], ",", 1234, 1.234],
  [["5", "1,234"], "\t", 1234, 1.234],
  [["5", "1.234"], ";", 1.234, 1234],
  [["950", "1.200"], "\t", 1.2, 1200],
])("finds %j ambiguous between %j", (cells, delimiter, withPoint, withComma) => {
  const { ambiguity } = parserOf(cells, { delimiter });
  expect(ambiguity).toEqual({ row: 1, text: cells[1], withPoint, withComma });
});

test.each(["0x10", "Infinity", "1e999", "1,23", "1.2.3", "12 m", "1 2", "-", ""])(
  "%j is not a number with a decimal point",
  (text) => expect(parseNumber(text, ".")).toBeNaN(),
);

test("every double reads back with either mark", () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  fc.assert(
    fc.property(doubles, fc.constantFrom(".", ","), (value, mark) => {
      expect(parseNumber(String(value).replace(".", mark), mark)).toBe(value);
    }),
    SEEDED,
  );
});

test("a column pasted in any locale reads back, or is called ambiguous", () => {
  const locales = fc.constantFrom("en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "sv-SE", "pt-BR");
  fc.assert(
    fc.property(fc.array(fc.integer().map((cents) => cents / 100)), locales, (values, locale) => {
      const cells = values.map((value) => value.toLocaleString(locale));
      expect(
        cells.map(parserOf(cells, { delimiter: "\t", decimal: markOf(locale) }).parse),
      ).toEqual(values);
      const guessed = parserOf(cells, { delimiter: "\t" });
      if (!guessed.ambiguity) expect(cells.map(guessed.parse)).toEqual(values);
    }),
    SEEDED,
  );
});

function markOf(locale) {
  return (0.5).toLocaleString(locale)[1];
}
