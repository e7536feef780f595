// scripts/reference-systems.js writes the module itself, as the package is built.

/** Runs of codes, each as its first and last. */
export const GEOGRAPHIC_CODES: [number, number][];
export const PLANAR_CODES: [number, number][];
