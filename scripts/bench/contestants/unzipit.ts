import { HTTPRangeReader, unzip } from 'unzipit';
import { compete } from '../compete.js';

// Node loads its fetch on the first call.
await fetch('data:,');

await compete<{ names: string[] }>(async ({ url, names }, sum) => {
  const { entries } = await unzip(new HTTPRangeReader(url));
  for (const { name, size } of Object.values(entries)) sum.add(`${name} ${size}\n`);
  for (const name of names) sum.add(new Uint8Array((await entries[name]?.arrayBuffer()) ?? []));
});
