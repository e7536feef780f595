import { useMemo } from "preact/hooks";
import type { Instance } from "trunkline";
import { layOut } from "../drawing/lay-out.ts";
import { type Network, networkOfInstance } from "../drawing/network.ts";
import { isGeographic } from "../drawing/positions.ts";

/** For an instance that is not the document's. */
export function useNetwork(instance: Instance): Network {
  const { nodes, edges, customers, courses } = instance;
  const geographic = isGeographic(instance);
  return useMemo(() => {
    // Printing cannot wait for a worker.
    layOut(instance);
    return networkOfInstance(instance);
  }, [nodes, edges, customers, courses, geographic]);
}
