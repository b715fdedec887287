import { Limiter, type OpenOptions, open } from '@core/readseeker';
import type { Invocation } from '../command-line.js';
import { explain, report } from '../errors.js';
import { print } from '../output.js';
import type { Session } from '../session.js';
import { formatBytes, printable, publicUrl, toJson } from '../text.js';

const URLS_AT_ONCE = 8;

interface Facts {
  size: number | undefined;
  ranges: boolean | undefined;
  etag: string | undefined;
  lastModified: string | undefined;
  contentType: string | undefined;
}

/** Describes each URL, in the order given. One that fails does not stop the others. */
export async function info({ urls, json }: Invocation, { options }: Session): Promise<number> {
  const limiter = new Limiter(URLS_AT_ONCE);
  const outcomes = urls.map((url) => ({
    url: publicUrl(url),
    pending: limiter.run(() => inspect(url, options)).catch((error: Error) => error),
  }));

  let exitCode = 0;
  for (const { url, pending } of outcomes) {
    const outcome = await pending;
    if (outcome instanceof Error) {
      exitCode = 1;
      const { code } = outcome as NodeJS.ErrnoException;
      if (json) await print(toJson({ url, error: { code, message: explain(outcome) } }));
      await report(outcome);
    } else {
      await print(json ? toJson({ url, ...outcome }) : format(url, outcome));
    }
  }
  return exitCode;
}

async function inspect(url: URL, options: OpenOptions): Promise<Facts> {
  await using reader = await open(url, options);
  const { size, seekable, etag, lastModified, contentType } = reader;
  // nginx answers a range of an empty file with 200, which says nothing of its other files.
  const ranges = size === 0 && !seekable ? undefined : seekable;
  return { size, ranges, etag, lastModified, contentType };
}

function format(url: string, { size, ranges, etag, lastModified, contentType }: Facts): string {
  const rows = {
    size: size === undefined ? 'unknown' : `${size} (${formatBytes(size)})`,
    ranges: ranges === undefined ? 'unknown' : ranges ? 'yes' : 'no',
    etag,
    'last-modified': lastModified,
    'content-type': contentType,
  };
  const lines = Object.entries(rows).map(([name, text]) => `  ${name.padEnd(15)}${text ?? 'none'}`);
  return [url, ...lines].map(printable).join('\n');
}
