import { HTTPRangeReader, unzip } from 'unzipit';
import { compete } from '../compete.js';
import { peerFetch, usePeerFetch } from '../peer-fetch.js';

interface Input {
  names: string[];
  isAtOnce?: boolean;
  /** Downloads the zip first. */
  isWhole?: boolean;
  usesPlatformFetch?: boolean;
}

compete<Input>(async ({ url, names, isAtOnce, isWhole, usesPlatformFetch }, sum) => {
  if (!usesPlatformFetch) usePeerFetch();
  const zip = isWhole ? await (await peerFetch(url)).arrayBuffer() : new HTTPRangeReader(url);
  const { entries } = await unzip(zip);
  for (const { name, size } of Object.values(entries)) sum.add(`${name} ${size}\n`);
  const read = async (name: string) => new Uint8Array((await entries[name]?.arrayBuffer()) ?? []);
  if (isAtOnce) for (const bytes of await Promise.all(names.map(read))) sum.add(bytes);
  else for (const name of names) sum.add(await read(name));
});
