// The features that a stylesheet uses.

import postcss from "postcss";
import { byName, data, pseudosIn } from "./support.js";

const { properties, selectors, types, "at-rules": atRules } = data.css;
const FUNCTIONS = byName([{ ...types }, ...Object.values(types), types.gradient]);

const isInBackdrop = (node) =>
  Boolean(node) && (node.selector?.includes("::backdrop") || isInBackdrop(node.parent));

function* usesOfDeclaration({ prop, value, parent }) {
  const property = parent.type === "atrule" && atRules[parent.name]?.[prop];
  yield { name: prop, features: [property || properties[prop]] };
  const code = value.replace(/"[^"]*"|'[^']*'|url\([^)]*\)|--[\w-]+|#\w+/g, "");
  for (const [, digit, word, call] of code.matchAll(/(\d)?([a-z][a-z\d-]*)(\()?/g)) {
    if (call) yield { name: `${word}()`, features: FUNCTIONS.get(word) };
    else if (digit) yield { name: `the unit ${word}`, features: [types.length[word]] };
    else yield { name: `${prop}: ${word}`, features: [properties[prop]?.[word]] };
  }
  // The build turns light-dark() into custom properties.
  if (/(var|light-dark)\(/.test(value) && isInBackdrop(parent)) {
    const features = [selectors.backdrop.inherit_from_originating_element];
    yield { name: "custom properties in ::backdrop", features };
  }
}

function* usesOf(node) {
  if (node.type === "decl") yield* usesOfDeclaration(node);
  if (node.type === "rule") {
    yield* pseudosIn(node.selector);
    if (node.parent.type === "rule") yield { name: "nesting", features: [selectors.nesting] };
  }
  if (node.type === "atrule") {
    yield { name: `@${node.name}`, features: [atRules[node.name]] };
    for (const [, name] of node.params.matchAll(/\(([a-z-]+)/g)) {
      yield { name: `@${node.name} (${name})`, features: [atRules[node.name]?.[name]] };
    }
  }
}

export function styleUses(file, text) {
  const uses = [];
  postcss.parse(text, { from: file }).walk((node) => {
    for (const use of usesOf(node)) uses.push({ ...use, offset: node.source.start.offset });
  });
  return uses;
}
