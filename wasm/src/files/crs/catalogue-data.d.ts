// scripts/reference-systems.js writes the module itself, as the package is built.

/** The `Catalogue` as JSON, deflated, in Base64. */
export const PACKED_CATALOGUE: string;
