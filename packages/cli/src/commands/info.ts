import { stat } from 'node:fs/promises';
import { printable } from '@core/archive/printable';
import { type OpenOptions, open } from '@core/readseeker';
import { Limiter } from '@core/readseeker/internal';
import type { Invocation } from '../command-line.js';
import { reportUrlFailure } from '../errors.js';
import { print } from '../output.js';
import type { Session } from '../session.js';
import { openLocal, parseTarget, publicName } from '../target.js';
import { formatBytes, toJson } from '../text.js';

const URLS_AT_ONCE = 8;

interface Facts {
  size: number | undefined;
  ranges: boolean | undefined;
  etag: string | undefined;
  lastModified: string | undefined;
  contentType: string | undefined;
  /** Only for a file that is stored compressed. The size is then that of the stored bytes. */
  contentEncoding?: string;
}

/** Describes each URL, in the order given. One that fails does not stop the others. */
export async function run({ operands, flags }: Invocation, { options }: Session): Promise<number> {
  const { json } = flags;
  const limiter = new Limiter(URLS_AT_ONCE);
  const outcomes = operands.map(parseTarget).map((target) => ({
    url: publicName(target),
    pending: limiter
      .run(() => ('url' in target ? inspect(target.url, options) : inspectLocal(target.path)))
      .catch((error: Error) => error),
  }));

  let exitCode = 0;
  for (const { url, pending } of outcomes) {
    const outcome = await pending;
    if (outcome instanceof Error) {
      exitCode = 1;
      await reportUrlFailure(url, outcome, json);
    } else {
      await print(json ? toJson({ url, ...outcome }) : format(url, outcome));
    }
  }
  return exitCode;
}

async function inspect(url: string, options: OpenOptions): Promise<Facts> {
  await using reader = await open(url, { ...options, keepEncoding: true });
  const { size, seekable, etag, lastModified, contentType, contentEncoding } = reader;
  // nginx answers a range of an empty file with 200, which says nothing of its other files.
  const ranges = size === 0 && !seekable ? undefined : seekable;
  return {
    size,
    ranges,
    etag,
    lastModified,
    contentType,
    ...(contentEncoding && { contentEncoding }),
  };
}

async function inspectLocal(path: string): Promise<Facts> {
  await using file = await openLocal(path);
  const { size, contentType } = file;
  const lastModified = (await stat(path)).mtime.toUTCString();
  return { size, ranges: true, etag: undefined, lastModified, contentType };
}

function format(url: string, facts: Facts): string {
  const { size, ranges, etag, lastModified, contentType, contentEncoding } = facts;
  const rows = {
    size: size === undefined ? 'unknown' : `${size} (${formatBytes(size)})`,
    ranges: ranges === undefined ? 'unknown' : ranges ? 'yes' : 'no',
    etag,
    'last-modified': lastModified,
    'content-type': contentType,
    ...(contentEncoding && { encoding: contentEncoding }),
  };
  const lines = Object.entries(rows).map(([name, text]) => `  ${name.padEnd(15)}${text ?? 'none'}`);
  return [url, ...lines].map(printable).join('\n');
}
