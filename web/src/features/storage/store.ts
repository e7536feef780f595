// Records in IndexedDB, ordered by time. A record is never overwritten: its successor gets a new
// key. So when two tabs go on from the same record, both outcomes are kept.

const DATABASE = "trunkline";
const STORE = "works";

function outcome<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export async function openWorkStore() {
  // With no version asked for, a database that a later release has upgraded opens too.
  const request = indexedDB.open(DATABASE);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  const database = await outcome(request);
  database.onversionchange = () => database.close();
  let lastTime = 0;

  /** All or nothing, so a full disk leaves the old record in place. */
  function write(change: (store: IDBObjectStore) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, "readwrite");
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
      change(transaction.objectStore(STORE));
      // Without this, a page that is closing would abandon it.
      transaction.commit();
    });
  }

  return {
    /** From the oldest to the newest. */
    async readAll(): Promise<{ key: IDBValidKey; value: unknown }[]> {
      const store = database.transaction(STORE).objectStore(STORE);
      const [keys, values] = await Promise.all([
        outcome(store.getAllKeys()),
        outcome<unknown[]>(store.getAll()),
      ]);
      return keys.map((key, index) => ({ key, value: values[index] }));
    },

    /** Adds a record and removes those that it supersedes. The key is known before it is `done`. */
    add(value: string, superseded: readonly IDBValidKey[]) {
      lastTime = Math.max(Date.now(), lastTime + 1);
      const key = [lastTime, Math.random()];
      const done = write((store) => {
        store.add(value, key);
        for (const old of superseded) store.delete(old);
      });
      return { key, done };
    },

    remove: (key: IDBValidKey) => write((store) => store.delete(key)),
  };
}

export type WorkStore = Awaited<ReturnType<typeof openWorkStore>>;
