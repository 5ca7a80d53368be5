/** Rows of different lengths in three flat arrays, which are small in memory and quick to load. */
export interface SparseRows {
  starts: Uint32Array;
  ids: Uint32Array;
  values: Float32Array;
}

export type Cell = readonly [id: number, value: number];

export function packRows(rows: readonly (readonly Cell[])[]): SparseRows {
  const size = rows.reduce((total, row) => total + row.length, 0);
  const packed = {
    starts: new Uint32Array(rows.length + 1),
    ids: new Uint32Array(size),
    values: new Float32Array(size),
  };
  let at = 0;
  for (const [index, row] of rows.entries()) {
    for (const [id, value] of row) {
      packed.ids[at] = id;
      packed.values[at++] = value;
    }
    packed.starts[index + 1] = at;
  }
  return packed;
}

export function eachCell(
  { starts, ids, values }: SparseRows,
  row: number,
  visit: (id: number, value: number) => void,
): void {
  const end = starts[row + 1] ?? 0;
  for (let at = starts[row] ?? end; at < end; at++) visit(ids[at] ?? 0, values[at] ?? 0);
}

export function idsOf({ starts, ids }: SparseRows, row: number): Uint32Array {
  return ids.subarray(starts[row] ?? 0, starts[row + 1] ?? 0);
}
