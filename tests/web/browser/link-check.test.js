import { encodeLink } from "trunkline";
import { expect, test } from "vitest";
import { decodeChecked, withCheck } from "../../../web/src/browser/link-check.ts";
import { road } from "../../browser/instances.js";

const VIEW = { hide: "value,bars", task: "Try", prompt: "Is 50% & more fair? 😀 Café" };
const link = withCheck(encodeLink(road(), VIEW));

test("a link that is cut anywhere after its data is known to be cut", () => {
  for (let end = link.indexOf("&") + 1; end < link.length; end++) {
    const cut = link.slice(0, end);
    expect(decodeChecked(cut).isCut, cut).toBe(true);
  }
});

test("a whole link is not, even with other escapes or with keys added by hand", () => {
  expect(decodeChecked(link)).toMatchObject({ view: VIEW, isCut: false });
  expect(Object.keys(decodeChecked(link).view)).toEqual(Object.keys(VIEW));
  const escaped = link.replaceAll("%2C", ",").replaceAll("+", "%20");
  for (const whole of [escaped, `${link}&embed=1`, encodeLink(road(), VIEW), encodeLink(road())]) {
    expect(decodeChecked(whole).isCut, whole).toBe(false);
  }
});
