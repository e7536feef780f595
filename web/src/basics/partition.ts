import { item } from "./arrays.ts";

/** The numbers below `count` in sets that can be joined. Each starts in a set of its own. */
export function createPartition(count: number) {
  const leaders = Int32Array.from({ length: count }, (_, member) => member);
  function leaderOf(start: number): number {
    let at = start;
    while (leaders[at] !== at) at = leaders[at] = item(leaders, item(leaders, at));
    return at;
  }
  return {
    /** Returns whether they were apart. */
    join(a: number, b: number): boolean {
      const [first, second] = [leaderOf(a), leaderOf(b)];
      leaders[first] = second;
      return first !== second;
    },
    /** One member of each set. */
    leaders: () => [...leaders.keys()].filter((member) => leaders[member] === member),
  };
}
