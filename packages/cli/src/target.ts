// What ls, cat and extract read: a remote file or a local one.
import { fileURLToPath } from 'node:url';
import type { Source } from '@core/readseeker';
import { parseUrl } from './command-line.js';
import { codeOf, UsageError } from './errors.js';

const OPEN_FAILURES = new Map([
  ['ENOENT', 'there is no such file. A URL starts with http:// or https://'],
  ['EACCES', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ESPIPE', 'it is a pipe or a device, which cannot seek. Save it as a file first'],
]);

/** Gives a URL for a remote file, and the path of a local one. */
export function parseTarget(text: string): URL | string {
  if (/^https?:/i.test(text)) return parseUrl(text);
  if (/^file:\//i.test(text)) return pathOf(text);
  if (text !== '' && !/^[a-z][\w+.-]+:\/\//i.test(text)) return text;
  throw new UsageError('Expected a path, or a URL that starts with http://, https:// or file://.');
}

function pathOf(fileUrl: string): string {
  try {
    return fileURLToPath(fileUrl);
  } catch {
    throw new UsageError('Expected a file: URL with an absolute path, such as file:///tmp/a.zip.');
  }
}

export async function openLocal(path: string): Promise<Source> {
  const { fromFile } = await import('@core/node-stream');
  return fromFile(path).catch((cause: NodeJS.ErrnoException) => {
    // It may be a URL without its scheme, so what would be its login and query is left out.
    const name = path.replace(/^[^/]*:[^/]*@|\?.*/gs, '');
    const reason = OPEN_FAILURES.get(codeOf(cause) ?? '') ?? codeOf(cause);
    throw new Error(`Cannot open ${name}: ${reason}.`, { cause });
  });
}
