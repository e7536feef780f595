import { type Instance, parseInstance, TrunklineError } from "trunkline";
import { countingNewCustomers } from "./settle.ts";

/** An edit that cannot be made. The message is for the user. */
export class Refusal extends Error {}

export type Edit = (instance: Instance) => Instance;

/** The edited instance, or why there is none. Validation catches totals that would overflow. */
export function attempt(edit: Edit, instance: Instance): Instance | string {
  try {
    const edited = countingNewCustomers(instance, edit(instance));
    parseInstance(edited);
    return edited;
  } catch (error) {
    if (error instanceof Refusal || error instanceof TrunklineError) return error.message;
    throw error;
  }
}
