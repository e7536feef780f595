// The features that a script uses. With no types to go by, which a library's bundle lacks too, a
// member stands for all of that name, unless the code defines that name itself.

import { parseSync, Visitor } from "vite";
import { byName, data, lacking, pseudosIn } from "./support.js";

const GLOBALS = { ...data.api, ...data.javascript.builtins, WebAssembly: data.webassembly.api };
const MEMBERS = byName([...Object.values(GLOBALS), ...Object.values(GLOBALS.Intl)]);
const WINDOW = /^(window|self|globalThis)$/;
const SELECTING = /^(querySelector(All)?|matches|closest)$/;
const { elements, global_attributes: attributes } = data.html;

/** Vendors' own names and experiments are many, and would match all sorts of variables. */
const isEstablished = (feature) => {
  const { status, support } = feature.__compat ?? {};
  return status?.standard_track && (!status.experimental || support.safari_ios?.version_added);
};

/** The members whose name nothing older has. */
const NEW_MEMBERS = new Map(
  [...MEMBERS]
    .filter(([, features]) => features.every((feature) => lacking(feature).length > 0))
    .map(([name, features]) => [name, features.filter(isEstablished)]),
);

const own = (object, name) => (Object.hasOwn(object, name) ? object[name] : undefined);
const globalNamed = (name) => own(GLOBALS, name) ?? own(data.api.Window, name);
const event = (name) => ({ name: `the event ${name}`, features: MEMBERS.get(`${name}_event`) });
const textOf = (node) => node?.quasis?.map(({ value }) => value.cooked).join(" ") ?? node?.value;

function memberUse({ object, property: { name } }) {
  if (WINDOW.test(object.name)) return { name, features: [globalNamed(name)] };
  const owner = /^[A-Z][A-Za-z\d]{2}/.test(object.name ?? "") && own(GLOBALS, object.name);
  if (owner) {
    const features = [own(owner, `${name}_static`) ?? own(owner, name)];
    return { name: `${object.name}.${name}`, features };
  }
  const singleton = { navigator: GLOBALS.Navigator, document: GLOBALS.Document };
  const known = own(own(singleton, object.name) ?? {}, name);
  if (known) return { name: `${object.name}.${name}`, features: [known] };
  if (object.object?.name === "navigator" && !object.computed) {
    const part = object.property.name;
    const features = [own(GLOBALS, part[0].toUpperCase() + part.slice(1))?.[name]];
    return { name: `navigator.${part}.${name}`, features };
  }
  return { name: `.${name}`, features: NEW_MEMBERS.get(name), unlessDefined: name };
}

function* callUses({ callee, arguments: [first] }) {
  const [name, text] = [callee.property?.name ?? callee.name, textOf(first)];
  if (typeof text !== "string") return;
  if (SELECTING.test(name)) yield* pseudosIn(text);
  if (name === "addEventListener" || name === "useListener") yield event(text);
}

function* elementUses({ name: { name: tag }, attributes: given }) {
  if (!/^[a-z]/.test(tag ?? "")) return;
  const element = own(elements, tag) ?? own(data.svg.elements, tag) ?? {};
  yield { name: `<${tag}>`, features: [element] };
  for (const attribute of given.filter(({ name }) => name?.type === "JSXIdentifier")) {
    const name = attribute.name.name.toLowerCase();
    if (name.startsWith("on")) yield event(name.slice(2));
    const features = [own(element, name) ?? own(attributes, name)];
    yield { name: `the attribute ${name}`, features };
  }
}

function* patternUses({ pattern, flags }) {
  const { modifier } = data.javascript.regular_expressions;
  if (flags.includes("v")) yield { name: "the flag v", features: [GLOBALS.RegExp.unicodeSets] };
  if (/(?<!\\)\(\?[ims-]+:/.test(pattern)) yield { name: "(?flags:)", features: [modifier] };
}

/** Also gives the names that the script defines itself, which a guess probably means. */
export function scriptUses(file, text) {
  const uses = [];
  const defined = new Set();
  const add = (node, found) =>
    uses.push(...[...found].map((use) => ({ ...use, offset: node.start })));
  const define = ({ key }) => defined.add(key.name ?? key.value);
  const bind = ({ id }) => defined.add(id?.name);
  function addGlobal(node) {
    const { name = "" } = node;
    const features = [globalNamed(name)].filter((feature) => feature && isEstablished(feature));
    add(node, [{ name, features, unlessDefined: name }]);
  }
  function addCall(node) {
    addGlobal(node.callee);
    add(node, callUses(node));
  }
  const { program, errors } = parseSync(file, text);
  if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`);
  new Visitor({
    MemberExpression(node) {
      addGlobal(node.object);
      if (!node.computed) add(node, [memberUse(node)]);
    },
    CallExpression: addCall,
    NewExpression: addCall,
    JSXOpeningElement: (node) => add(node, elementUses(node)),
    Literal: (node) => node.regex && add(node, patternUses(node.regex)),
    AssignmentExpression({ left: { object, property } }) {
      const isOwn = object?.type === "ThisExpression" || object?.property?.name === "prototype";
      if (isOwn) defined.add(property.name);
    },
    Property: define,
    PropertyDefinition: define,
    MethodDefinition: define,
    TSPropertySignature: define,
    TSMethodSignature: define,
    VariableDeclarator: bind,
    FunctionDeclaration: bind,
    ClassDeclaration: bind,
  }).visit(program);
  return { uses, defined };
}
