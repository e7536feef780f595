// What the oldest browsers lack, by MDN's compatibility data.

import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const OLDEST = Object.entries(require("../../web/oldest-browsers.json"));

export const data = require("@mdn/browser-compat-data");

const { compare } = new Intl.Collator("en", { numeric: true });

/** A version is a number, "≤" and a number, "preview" or false. */
const isReachedBy = (version, oldest) =>
  /^≤?\d/.test(version) && compare(version.replace("≤", ""), oldest) <= 0;

const isPlain = ({ flags, prefix, alternative_name }) => !(flags || prefix || alternative_name);

/** The oldest browsers that lack a feature. Partial support counts as support. */
export function lacking(feature) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = ([browser, oldest]) =>
    [support[browser] ?? []]
      .flat()
      .filter(isPlain)
      .some(
        ({ version_added: added, version_removed: removed }) =>
          isReachedBy(added, oldest) && !isReachedBy(removed, oldest),
      );
  return OLDEST.filter((browser) => !has(browser)).map((browser) => browser.join(" "));
}

export const childrenOf = (feature) =>
  Object.entries(feature ?? {}).filter(([name]) => name !== "__compat");

/** The features of several parents, such as the members of interfaces, by their names. */
export function byName(parents) {
  const features = new Map();
  for (const [name, feature] of parents.flatMap(childrenOf)) {
    features.set(name, [...(features.get(name) ?? []), feature]);
  }
  return features;
}

/** The pseudo-classes and pseudo-elements in a selector, as uses. */
export const pseudosIn = (selector) =>
  [...selector.matchAll(/::?([a-z][a-z-]*)/g)].map(([name, bare]) => ({
    name,
    features: [data.css.selectors[bare]],
  }));
