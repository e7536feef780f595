/** A node's position, about 1 from its nearest neighbour's, and the earlier site it hangs from. */
export interface Site {
  readonly x: number;
  readonly y: number;
  readonly parent: number | undefined;
  /** Further sites that it is joined to, each of which closes a cycle. */
  readonly shortcuts?: readonly number[];
}

/** The width of a drawing over its height, to suit the map. */
export const ASPECT = 2.3;
