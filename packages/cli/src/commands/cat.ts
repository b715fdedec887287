import { type OpenOptions, open, type Source } from '@core/readseeker';
import { rangeOrWhole } from '@core/readseeker/internal';
import type { Invocation } from '../command-line.js';
import { writeContent } from '../content-output.js';
import { UsageError } from '../errors.js';
import type { RangeOption } from '../options.js';
import type { ProgressBar } from '../progress.js';
import { resolveRange, slice, WHOLE_FILE } from '../range.js';
import type { Session } from '../session.js';
import { openLocal, parseTarget } from '../target.js';

export async function run(invocation: Invocation, session: Session): Promise<number> {
  const { operands, flags } = invocation;
  if (operands.length > 1 && flags.gunzip) throw new UsageError('--gunzip takes no ENTRY.');
  if (operands.length === 1 && flags.index && !flags.gunzip) {
    throw new UsageError('--index needs an ENTRY, or --gunzip.');
  }
  using bar = session.showProgress({ hasOutput: true });
  if (operands.length > 1) return await (await import('./cat-entries.js')).run(invocation, session);

  const target = parseTarget(operands[0]);
  let chunks: AsyncIterable<Uint8Array>;
  if (flags.gunzip) chunks = (await import('./cat-gzip.js')).readGzip(target, flags, session);
  else if ('url' in target) chunks = readRemote(target.url, flags.range, session, bar);
  else chunks = readLocal(target.path, flags.range);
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
  url: string,
  range: RangeOption | undefined,
  session: Session,
  bar: ProgressBar,
): AsyncIterable<Uint8Array> {
  const { options } = session;
  const storeOptions = await session.storeOptions();
  if (!range && !storeOptions) {
    await using reader = await open(url, { ...options, singleRequest: true });
    return yield* bar.track(reader.range(0), reader.size);
  }

  // With a store, the first request only checks the version, so it asks for one byte.
  await using reader = await open(url, { ...options, lazy: Boolean(storeOptions) });
  if (storeOptions) await reader.readAt(new Uint8Array(1), 0);
  const wanted = resolveRange(range ?? WHOLE_FILE, reader.size);
  const reopen = (pin: OpenOptions): Promise<Source> => open(url, { ...options, ...pin });
  if (reader.seekable === false) {
    return yield* slice(rangeOrWhole(reader, WHOLE_FILE, reopen), wanted);
  }
  await using source: Source = storeOptions
    ? (await import('@core/cache')).cached(reader, storeOptions)
    : reader;
  const length = reader.size && Math.min(wanted.end, reader.size) - wanted.start;
  yield* bar.track(rangeOrWhole(source, wanted, reopen), length);
}
