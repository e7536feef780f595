import type { Path } from "../error.js";
import { IdIndex } from "../id-index.js";
import { serialFinder } from "./serial-ids.js";
import type { Instance, NodeId } from "./types.js";
import { invalidAt, quote } from "./wording.js";

/** An instance's references to nodes, as indices into `nodes`. */
export interface References {
  from: Int32Array;
  to: Int32Array;
  root: number | undefined;
  existingNodes: number[];
  /** The nodes of each of `customers`. */
  groups: number[][];
  /** Looks up any other id. `path` is its place, for the error if there is no such node. */
  indexOf(id: NodeId, path: Path): number;
}

export const idOf = (node: number, { nodes }: Instance): NodeId => nodes[node]?.id ?? Number.NaN;

/** An id that no node has is at -1. */
interface Lookup extends Pick<References, "from" | "to"> {
  find(id: NodeId): number;
}

function lookUpSerially({ nodes, edges }: Instance): Lookup | undefined {
  const find = serialFinder(nodes);
  if (!find) return undefined;
  const from = new Int32Array(edges.length);
  const to = new Int32Array(edges.length);
  edges.forEach((edge, index) => {
    from[index] = find(edge.from);
    to[index] = find(edge.to);
  });
  return { find, from, to };
}

function lookUpByHash(instance: Instance): Lookup {
  const { nodes, edges } = instance;
  const index = new IdIndex(nodes.length);
  const firsts = index.addAll(nodes.map(({ id }) => id));
  if (index.ids.length < nodes.length) {
    const node = firsts.findIndex((first, at) => first !== at);
    throw invalidAt(instance, ["nodes", node, "id"], `repeats the id of nodes[${firsts[node]}].`);
  }
  return {
    find: (id) => index.find(id),
    from: index.findAll(edges.map((edge) => edge.from)),
    to: index.findAll(edges.map((edge) => edge.to)),
  };
}

/**
 * Looks up every reference. Those outside the edges are respelled in place like their node's id (7
 * for "7"). O(size).
 */
export function resolveReferences(instance: Instance): References {
  const { edges, model } = instance;
  const { find, from, to } = lookUpSerially(instance) ?? lookUpByHash(instance);

  function unknown(id: NodeId | undefined, path: Path): never {
    throw invalidAt(instance, path, `names ${quote(id)}, which is not the id of any node.`);
  }

  function indexOf(id: NodeId | undefined, path: Path): number {
    const node = find(String(id));
    return node < 0 ? unknown(id, path) : node;
  }

  function resolve<Key extends string | number>(
    holder: { [key in Key]?: NodeId },
    key: Key,
    pathToHolder: Path,
  ): number {
    const node = indexOf(holder[key], [...pathToHolder, key]);
    holder[key] = idOf(node, instance);
    return node;
  }
  const resolveAll = (list: NodeId[], path: Path) =>
    list.map((_, position) => resolve(list, position, path));

  if (from.includes(-1) || to.includes(-1)) {
    const edge = from.findIndex((node, at) => node < 0 || to[at] === -1);
    const end = from[edge] === -1 ? "from" : "to";
    unknown(edges[edge]?.[end], ["edges", edge, end]);
  }
  return {
    from,
    to,
    root: model.root === undefined ? undefined : resolve(model, "root", ["model"]),
    existingNodes: resolveAll(instance.existing?.nodes ?? [], ["existing", "nodes"]),
    groups: (instance.customers ?? []).map((customer, at) =>
      resolveAll(customer.nodes, ["customers", at, "nodes"]),
    ),
    indexOf,
  };
}
