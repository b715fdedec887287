import { HttpReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js';
import { compete } from '../compete.js';

// Node loads its fetch on the first call.
await fetch('data:,');

compete<{ names: string[] }>(async ({ url, names }, sum) => {
  // nginx leaves Accept-Ranges out of a 206, which zip.js would take for a refusal.
  const reader = new HttpReader(url, { useRangeHeader: true, forceRangeRequests: true });
  const entries = await new ZipReader(reader).getEntries();
  for (const entry of entries) sum.add(`${entry.filename} ${entry.uncompressedSize}\n`);
  const byName = new Map(entries.map((entry) => [entry.filename, entry]));
  for (const name of names) {
    const entry = byName.get(name);
    if (entry && !entry.directory) sum.add(await entry.getData(new Uint8ArrayWriter()));
  }
});
