// The build with its WebAssembly inside, which has no types. It needs no second file and no eval.
declare module "sql.js/dist/sql-wasm-inline.js" {
  export type Value = bigint | number | string | Uint8Array | null;

  export interface Database {
    prepare(sql: string): {
      step(): boolean;
      get(parameters: null, config: { useBigInt: true }): Value[];
      getColumnNames(): string[];
    };
    /** Frees its statements too. */
    close(): void;
  }

  export default function initSqlJs(): Promise<{ Database: new (bytes: Uint8Array) => Database }>;
}
