// A connection to IndexedDB that heals. iOS closes those of background tabs, and another tab may
// upgrade or delete the database, at any moment and not always with an event.

const DATABASE = "trunkline";
const STORE = "works";
const RETRY_WAITS_MS = [0, 250, 1000];
/** An open waits for as long as any other tab holds up an upgrade. */
const OPEN_LIMIT_MS = 5000;

/** Whether the storage is blocked or full, which trying again does not mend. */
export const isRefusal = (error: unknown) =>
  error instanceof DOMException && ["QuotaExceededError", "SecurityError"].includes(error.name);

function openVersion(version?: number): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, version);
    const timer = setTimeout(() => {
      request.onsuccess = () => request.result.close();
      reject(new Error("The database does not open."));
    }, OPEN_LIMIT_MS);
    request.onupgradeneeded = () => {
      if (!request.result.objectStoreNames.contains(STORE)) request.result.createObjectStore(STORE);
    };
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      clearTimeout(timer);
      resolve(request.result);
    };
  });
}

async function open(): Promise<IDBDatabase> {
  // With no version asked for, a database that a later release has upgraded opens too.
  const database = await openVersion();
  if (database.objectStoreNames.contains(STORE)) return database;
  database.close();
  return openVersion(database.version + 1);
}

/** Makes requests, and gives the way to read their results once the transaction is complete. */
type Requests<Value> = (store: IDBObjectStore) => () => Value;

function run<Value>(database: IDBDatabase, mode: IDBTransactionMode, requests: Requests<Value>) {
  return new Promise<Value>((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const result = requests(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(result());
    transaction.onabort = () => reject(transaction.error);
    // Without this, a page that is closing would abandon it.
    transaction.commit();
  });
}

/** Gives a function that runs a transaction, several times if need be. `onBreak` hears of each lost connection. */
export function connectDatabase(onBreak: () => void) {
  let connection: Promise<IDBDatabase> | undefined;

  function drop(broken: Promise<IDBDatabase>): void {
    broken.then((database) => database.close()).catch(() => "It never opened.");
    if (connection !== broken) return;
    connection = undefined;
    onBreak();
  }

  function connect(): Promise<IDBDatabase> {
    const opening: Promise<IDBDatabase> = open().then((database) => {
      database.onversionchange = () => drop(opening);
      database.onclose = () => drop(opening);
      return database;
    });
    return opening;
  }

  return async <Value>(mode: IDBTransactionMode, requests: Requests<Value>): Promise<Value> => {
    for (let attempt = 0; ; attempt++) {
      connection ??= connect();
      const used = connection;
      try {
        return await run(await used, mode, requests);
      } catch (error) {
        drop(used);
        const wait = RETRY_WAITS_MS[attempt];
        if (wait === undefined || isRefusal(error)) throw error;
        // A page that is leaving runs no more timers.
        if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
      }
    }
  };
}
