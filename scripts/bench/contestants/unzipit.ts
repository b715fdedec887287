import { HTTPRangeReader, type Reader, unzip } from 'unzipit';
import { compete } from '../compete.js';
import { peerFetch } from '../peer-fetch.js';

interface Input {
  names: string[];
  isAtOnce?: boolean;
  /** Downloads the zip first. */
  isWhole?: boolean;
  usesPlatformFetch?: boolean;
}

/** The requests of unzipit's own reader, which cannot take node-fetch for its lack of web streams. */
function readerOnPeerFetch(url: string): Reader {
  let size: number | undefined;
  return {
    async getLength() {
      size ??= Number((await peerFetch(url, { method: 'HEAD' })).headers.get('content-length'));
      return size;
    },
    async read(offset, length) {
      const headers = { range: `bytes=${offset}-${offset + length - 1}` };
      return new Uint8Array(await (await peerFetch(url, { headers })).arrayBuffer());
    },
  };
}

compete<Input>(async ({ url, names, isAtOnce, isWhole, usesPlatformFetch }, sum) => {
  const reader = usesPlatformFetch ? new HTTPRangeReader(url) : readerOnPeerFetch(url);
  const zip = isWhole ? await (await peerFetch(url)).arrayBuffer() : reader;
  const { entries } = await unzip(zip);
  for (const { name, size } of Object.values(entries)) sum.add(`${name} ${size}\n`);
  const read = async (name: string) => new Uint8Array((await entries[name]?.arrayBuffer()) ?? []);
  if (isAtOnce) for (const bytes of await Promise.all(names.map(read))) sum.add(bytes);
  else for (const name of names) sum.add(await read(name));
});
