// What a command reads: a remote file or a local one.
import { fileURLToPath } from 'node:url';
import { type OpenOptions, open, type Source } from '@core/readseeker';
import { checkUrl } from './command-line.js';
import { codeOf, UsageError } from './errors.js';
import { publicUrl } from './text.js';

const OPEN_FAILURES = new Map([
  ['ENOENT', 'there is no such file'],
  ['EACCES', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ESPIPE', 'it is a pipe or a device, which cannot seek. Save it as a file first'],
]);

const STARTS_WITH_HOST = /^[^/]+[.:]\w+\//;

export type Target = { url: string } | { path: string };

export function parseTarget(text: string): Target {
  if (/^https?:/i.test(text)) return { url: checkUrl(text) };
  if (/^file:\//i.test(text)) return { path: pathOf(text) };
  if (text === '-') throw new UsageError('Standard input cannot seek. Save it as a file first.');
  if (text !== '' && !/^[a-z][\w+.-]+:\/\//i.test(text)) return { path: text };
  throw new UsageError('Expected a path, or a URL that starts with http://, https:// or file://.');
}

function pathOf(fileUrl: string): string {
  try {
    return fileURLToPath(fileUrl);
  } catch {
    throw new UsageError('Expected a file: URL with an absolute path, such as file:///tmp/a.zip.');
  }
}

/** A path may be a URL without its scheme, so what would be its login and query is left out too. */
export function publicName(target: Target): string {
  return 'url' in target ? publicUrl(target.url) : target.path.replace(/^[^/]*:[^/]*@|\?.*/gs, '');
}

/** Opens the bytes as they are stored, even if they are served with a Content-Encoding. */
export function openTarget(target: Target, options: OpenOptions): Promise<Source> {
  if ('path' in target) return openLocal(target.path);
  return open(target.url, { ...options, keepEncoding: true });
}

export async function openLocal(path: string): Promise<Source> {
  const { fromFile } = await import('@core/node-stream');
  return fromFile(path).catch((cause: NodeJS.ErrnoException) => {
    const reason = OPEN_FAILURES.get(codeOf(cause) ?? '') ?? codeOf(cause);
    const advice = STARTS_WITH_HOST.test(path) ? ' A URL starts with http:// or https://.' : '';
    throw new Error(`Cannot open ${publicName({ path })}: ${reason}.${advice}`, { cause });
  });
}
