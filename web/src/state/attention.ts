import { computed, effect, signal } from "@preact/signals";
import type { PlaygroundDocument } from "./document.ts";

/** By index: a node of the network, or a customer, which is a node unless customers are groups. */
export type Subject = { readonly node: number } | { readonly customer: number };

/** What the pointer or the keyboard is on, so that the network and the charts can light up together. */
export function createAttention({ network }: PlaygroundDocument) {
  const subject = signal<Subject>();
  effect(() => {
    network.value;
    subject.value = undefined;
  });

  return {
    subject,
    /** Whether a tool, such as the editor, has the pointer and the keys to itself. */
    isTaken: signal(false),
    /** The customers that the subject stands for. */
    customers: computed((): readonly number[] => {
      const current = subject.value;
      if (!current) return [];
      if ("customer" in current) return [current.customer];
      const { groups, nodes } = network.value;
      return groups ? (nodes[current.node]?.groups ?? []) : [current.node];
    }),
  };
}
