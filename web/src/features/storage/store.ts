// Records in IndexedDB, ordered by time. A record never changes: its successor gets a new key. So
// when two tabs go on from the same record, both outcomes are kept, and a write can be repeated.

import { connectDatabase } from "./database.ts";

export function createWorkStore() {
  let wasBroken = false;
  let lastTime = 0;
  const transact = connectDatabase(() => {
    wasBroken = true;
  });

  return {
    newKey(): IDBValidKey {
      lastTime = Math.max(Date.now(), lastTime + 1);
      return [lastTime, Math.random()];
    },

    /** From the oldest to the newest. */
    readAll: () =>
      transact("readonly", (store) => {
        const keys = store.getAllKeys();
        const values: IDBRequest<unknown[]> = store.getAll();
        return () => keys.result.map((key, index) => ({ key, value: values.result[index] }));
      }),

    /**
     * Adds a record and removes those that it supersedes: all or nothing, so a full disk leaves the
     * old one in place. `isWanted` keeps a late attempt from bringing back what has a successor.
     */
    put: (
      key: IDBValidKey,
      value: string,
      superseded: readonly IDBValidKey[],
      isWanted: () => boolean,
    ) =>
      transact("readwrite", (store) => {
        if (isWanted()) {
          store.put(value, key);
          for (const old of superseded) store.delete(old);
        }
        return () => {};
      }),

    remove: (key: IDBValidKey) =>
      transact("readwrite", (store) => {
        store.delete(key);
        return () => {};
      }),

    /**
     * Tells which records were taken away. While the connection holds and the store has others, a
     * missing one was superseded by another tab, and is no loss.
     */
    async findLosses(): Promise<(key: IDBValidKey) => boolean> {
      const keys = await transact("readonly", (store) => {
        const request = store.getAllKeys();
        return () => request.result;
      });
      const isInDoubt = wasBroken || keys.length === 0;
      wasBroken = false;
      return (key) => isInDoubt && keys.every((other) => indexedDB.cmp(key, other) !== 0);
    },
  };
}
