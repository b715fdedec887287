import { open, type Source } from '@core/readseeker';
import type { Invocation } from '../command-line.js';
import { writeContent } from '../content-output.js';
import type { RangeOption } from '../options.js';
import { resolveRange, slice } from '../range.js';
import { readRange, WHOLE_FILE } from '../read-range.js';
import type { Session } from '../session.js';
import { openLocal, parseTarget } from '../target.js';

export async function run(invocation: Invocation, session: Session): Promise<number> {
  const { operands, flags } = invocation;
  if (operands.length > 1) return (await import('./cat-entries.js')).run(invocation, session);

  const target = parseTarget(operands[0]);
  const chunks =
    target instanceof URL
      ? readRemote(target, flags.range, session)
      : readLocal(target, flags.range);
  await writeContent(chunks, flags.force);
  return 0;
}

async function* readLocal(
  path: string,
  range: RangeOption = WHOLE_FILE,
): AsyncIterable<Uint8Array> {
  await using file = await openLocal(path);
  const { start, end } = resolveRange(range, file.size);
  yield* file.range(start, end);
}

async function* readRemote(
  url: URL,
  range: RangeOption | undefined,
  session: Session,
): AsyncIterable<Uint8Array> {
  const { options } = session;
  const storeOptions = await session.storeOptions();
  if (!range && !storeOptions) {
    await using reader = await open(url, { ...options, singleRequest: true });
    return yield* reader.range(0);
  }

  // With a store, the first request only checks the version, so it asks for one byte.
  await using reader = await open(url, { ...options, lazy: Boolean(storeOptions) });
  if (storeOptions) await reader.readAt(new Uint8Array(1), 0);
  const wanted = resolveRange(range ?? WHOLE_FILE, reader.size);
  if (reader.seekable === false) {
    return yield* slice(readRange(reader, WHOLE_FILE, url, options), wanted);
  }
  await using source: Source = storeOptions
    ? (await import('@core/cache')).cached(reader, { ...storeOptions, key: url.href })
    : reader;
  yield* readRange(source, wanted, url, options);
}
