import { printable } from '@core/archive/printable';
import { Limiter, type OpenOptions, open } from '@core/readseeker';
import { type Invocation, parseUrl } from '../command-line.js';
import { reportUrlFailure } from '../errors.js';
import { print } from '../output.js';
import type { Session } from '../session.js';
import { formatBytes, publicUrl, toJson } from '../text.js';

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
  const urls = operands.map(parseUrl);
  const limiter = new Limiter(URLS_AT_ONCE);
  const outcomes = urls.map((url) => ({
    url,
    pending: limiter.run(() => inspect(url, options)).catch((error: Error) => error),
  }));

  let exitCode = 0;
  for (const { url, pending } of outcomes) {
    const outcome = await pending;
    if (outcome instanceof Error) {
      exitCode = 1;
      await reportUrlFailure(url, outcome, json);
    } else {
      const shown = publicUrl(url);
      await print(json ? toJson({ url: shown, ...outcome }) : format(shown, outcome));
    }
  }
  return exitCode;
}

async function inspect(url: URL, options: OpenOptions): Promise<Facts> {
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
