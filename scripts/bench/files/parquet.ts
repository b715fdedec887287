import { writeFile } from 'node:fs/promises';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { Checksum, fixture, type Task } from '../workload.js';

const COLUMNS = 20;
const ROW_GROUPS = 30;
const ROWS_IN_GROUP = 5000;
const WANTED = [3, 12];

const nameOf = (column: number): string => `column${column}`;

/** Doubles that neither repeat nor compress. */
function valuesOf(column: number): Float64Array {
  const length = ROW_GROUPS * ROWS_IN_GROUP;
  return Float64Array.from({ length }, (_, row) => Math.sin(row * COLUMNS + column));
}

/** Reading two columns of a table of 24 MB. The sum is of each column's values in turn. */
export async function parquetTask(): Promise<Task<{ columns: string[] }>> {
  const file = await fixture('table.parquet', (path) => {
    const columnData = Array.from({ length: COLUMNS }, (_, column) => ({
      name: nameOf(column),
      data: valuesOf(column),
      type: 'DOUBLE' as const,
    }));
    const table = parquetWriteBuffer({ columnData, rowGroupSize: ROWS_IN_GROUP });
    return writeFile(path, new Uint8Array(table));
  });
  const expected = new Checksum();
  for (const column of WANTED) expected.add(new Uint8Array(valuesOf(column).buffer));
  return { file, input: { columns: WANTED.map(nameOf) }, expected };
}
