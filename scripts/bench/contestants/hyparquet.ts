import { toAsyncBuffer } from '@core/adapters/hyparquet';
import { open } from '@core/readseeker';
import { asyncBufferFromUrl, parquetReadObjects } from 'hyparquet';
import { compete } from '../compete.js';
import { usePeerFetch } from '../peer-fetch.js';

/** What hyparquet reads first, and what the adapter's manual says to open with. */
const FOOTER_BYTES = 512 * 1024;

compete<{ columns: string[]; isOurs?: boolean }>(async ({ url, columns, isOurs }, sum) => {
  if (!isOurs) usePeerFetch();
  const source = isOurs ? await open(url, { tail: FOOTER_BYTES }) : undefined;
  const file = source ? toAsyncBuffer(source) : await asyncBufferFromUrl({ url });
  const rows = await parquetReadObjects({ file, columns });
  for (const column of columns) {
    sum.add(new Uint8Array(new Float64Array(rows.map((row) => row[column])).buffer));
  }
  await source?.close();
});
