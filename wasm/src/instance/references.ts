import type { Path } from "../error.js";
import { IdIndex } from "../id-index.js";
import type { Instance, NodeId } from "./types.js";
import { invalidAt, quote } from "./wording.js";

/** An instance's references to nodes, as indices into `nodes`. */
export interface References {
  /** By node. */
  ids: NodeId[];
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

/**
 * Looks up every reference. Those outside the edges are respelled in place like their node's id (7
 * for "7"). O(size).
 */
export function resolveReferences(instance: Instance): References {
  const { nodes, edges, model } = instance;
  const index = new IdIndex(nodes.length);
  const firsts = index.addAll(nodes.map(({ id }) => id));
  if (index.ids.length < nodes.length) {
    const node = firsts.findIndex((first, at) => first !== at);
    throw invalidAt(instance, ["nodes", node, "id"], `repeats the id of nodes[${firsts[node]}].`);
  }

  function unknown(id: NodeId | undefined, path: Path): never {
    throw invalidAt(instance, path, `names ${quote(id)}, which is not the id of any node.`);
  }

  function indexOf(id: NodeId | undefined, path: Path): number {
    const node = index.find(String(id));
    return node < 0 ? unknown(id, path) : node;
  }

  function resolve<Key extends string | number>(
    holder: { [key in Key]?: NodeId },
    key: Key,
    pathToHolder: Path,
  ): number {
    const node = indexOf(holder[key], [...pathToHolder, key]);
    holder[key] = index.ids[node];
    return node;
  }
  const resolveAll = (list: NodeId[], path: Path) =>
    list.map((_, position) => resolve(list, position, path));

  const from = index.findAll(edges.map((edge) => edge.from));
  const to = index.findAll(edges.map((edge) => edge.to));
  if (from.includes(-1) || to.includes(-1)) {
    const edge = from.findIndex((node, at) => node < 0 || to[at] === -1);
    const end = from[edge] === -1 ? "from" : "to";
    unknown(edges[edge]?.[end], ["edges", edge, end]);
  }
  return {
    ids: index.ids,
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
