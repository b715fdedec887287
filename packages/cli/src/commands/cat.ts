import { type Archive, type Entry, openArchive, UnsupportedArchiveError } from '@core/archive';
import { type OpenOptions, open } from '@core/readseeker';
import type { Invocation } from '../command-line.js';
import { write } from '../output.js';
import { type RangeOption, resolveRange, slice } from '../range.js';
import { readRange, WHOLE_FILE } from '../read-range.js';
import type { Session } from '../session.js';

export async function cat({ urls, entry, range }: Invocation, { options }: Session): Promise<void> {
  const [url] = urls;
  const chunks =
    entry === undefined ? readFile(url, range, options) : readEntry(url, entry, range, options);
  for await (const chunk of chunks) await write(chunk);
}

async function* readFile(
  url: URL,
  range: RangeOption | undefined,
  options: OpenOptions,
): AsyncIterable<Uint8Array> {
  await using reader = await open(url, { ...options, singleRequest: !range });
  if (!range) return yield* reader.range(0);
  const wanted = resolveRange(range, reader.size);
  if (reader.seekable === false) yield* slice(readRange(reader, WHOLE_FILE, url, options), wanted);
  else yield* readRange(reader, wanted, url, options);
}

async function* readEntry(
  url: URL,
  name: string,
  range: RangeOption | undefined,
  options: OpenOptions,
): AsyncIterable<Uint8Array> {
  await using archive = await openArchive(url, options);
  const entry = await findFile(archive, name);
  if (!range) return yield* entry.stream();
  const wanted = resolveRange(range, entry.size);
  // Only a stored entry can seek. Any other is read from its start.
  await using stored = await entry.source().catch((error: unknown) => {
    if (error instanceof UnsupportedArchiveError) return undefined;
    throw error;
  });
  yield* stored ? stored.range(wanted.start, wanted.end) : slice(entry.stream(), wanted);
}

async function findFile(archive: Archive, name: string): Promise<Entry> {
  const entry = (await archive.get(name)) ?? (await archive.get(`${name}/`));
  if (!entry) throw new Error(`The archive has no entry ${name} (readseeker ls lists them).`);
  if (entry.type === 'file' || entry.type === 'hardlink') return entry;
  if (entry.linkTarget) throw new Error(`${name} is not a file: it links to ${entry.linkTarget}.`);
  throw new Error(`${name} is not a file: its type is ${entry.type}.`);
}
