/**
 * A hash of the code that builds the index, so that set-up rebuilds when that changes. It is written down because
 * the compiled package has no sources to hash; test/manuals/extractor-version.test.ts gives the new value.
 */
export const EXTRACTOR_VERSION = '8bb20bad6fd7';
