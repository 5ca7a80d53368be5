/** Changes whenever the extractor does, so that set-up rebuilds the index. */
export const EXTRACTOR_VERSION = '1';
