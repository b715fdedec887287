// `cat --gunzip URL`. It is apart from `cat URL`, which then loads no archive code.
import { gunzipped } from '@core/archive/gzip';
import { cached } from '@core/cache';
import type { Flags } from '../options.js';
import { resolveRange, WHOLE_FILE } from '../range.js';
import type { Session } from '../session.js';
import { openTarget, parseTarget, type Target } from '../target.js';

export async function* readGzip(
  target: Target,
  { index: indexName, range = WHOLE_FILE }: Flags,
  session: Session,
): AsyncIterable<Uint8Array> {
  const indexTarget = indexName === undefined ? undefined : parseTarget(indexName);
  // The headers may hold secrets, so they go with the index only to the file's own origin.
  const isElsewhere =
    'url' in target &&
    indexTarget &&
    'url' in indexTarget &&
    new URL(target.url).origin !== new URL(indexTarget.url).origin;
  const indexOptions = isElsewhere ? { ...session.options, headers: undefined } : session.options;
  await using index = indexTarget && (await openTarget(indexTarget, indexOptions));

  const storeOptions = 'url' in target ? await session.storeOptions() : undefined;
  const file = await openTarget(target, session.options);
  await using content = gunzipped(storeOptions ? cached(file, storeOptions) : file, { index });
  const { start, end } = resolveRange(
    range,
    'suffix' in range ? await content.measure() : undefined,
  );
  yield* content.range(start, end);
  // The size may show only now, and a range that starts at it is as wrong as one beyond it.
  resolveRange(range, content.size);
}
