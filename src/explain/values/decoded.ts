/** What a value in one of the small languages means. Offsets are UTF-16, into the text that was decoded. */
export interface Decoded {
  /** The meaning of the whole, in a sentence. */
  summary: string;
  /** The page that defines the language, such as "regex(7)". */
  source: string;
  /** In order. Pieces may nest, but never overlap in part. */
  pieces: Piece[];
}

export interface Piece {
  start: number;
  end: number;
  explanation: string;
  /** False for a piece that the language does not have. */
  known: boolean;
}
