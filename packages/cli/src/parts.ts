// Finds the parts of a split archive from the name of one of them.
import { stat } from 'node:fs/promises';
import { HttpStatusError, type OpenOptions, open } from '@core/readseeker';
import type { Target } from './target.js';

const MAX_PARTS = 999;
/** S3 answers 403 for an object that is not there, unless the caller may list the bucket. */
const ABSENT_STATUSES = [403, 404, 410];

/** A zip that `zip -s` split is opened by its last part, whichever was named. */
export function mainPart(target: Target): Target {
  const [, z, x = ''] = /^(z)(x?)\d{2,}$/i.exec(extensionOf(target)) ?? [];
  return z ? withExtension(target, `${z}${z === 'z' ? 'ip' : 'IP'}${x}`) : target;
}

/** `zip -s` writes a.z01, a.z02 and so on, and a.zip last. Gives `undefined` for another name. */
export function zipParts(last: Target, count: number): Target[] | undefined {
  const extension = extensionOf(last);
  if (!/^zipx?$/i.test(extension)) return undefined;
  if (count > MAX_PARTS) {
    throw new Error(`The zip is split into ${count} parts, and the limit is ${MAX_PARTS}.`);
  }
  const prefix = extension.replace(/ip/i, '');
  const earlier = Array.from({ length: count - 1 }, (_, index) =>
    withExtension(last, prefix + String(index + 1).padStart(2, '0')),
  );
  return [...earlier, last];
}

/** 7-Zip writes a.zip.001, a.zip.002 and so on. A file of any other name is its own only part. */
export async function numberedParts(first: Target, options: OpenOptions): Promise<Target[]> {
  const parts = [first];
  if (extensionOf(first) !== '001') return parts;
  const fullSize = await sizeOf(first, options);
  // Only the last part is shorter than the first.
  for (let size = fullSize; size !== undefined && size === fullSize && parts.length < MAX_PARTS; ) {
    const next = withExtension(first, String(parts.length + 1).padStart(3, '0'));
    size = await sizeOf(next, options);
    if (size !== undefined) parts.push(next);
  }
  return parts;
}

/** Gives `undefined` if there is no such file. */
async function sizeOf(target: Target, options: OpenOptions): Promise<number | undefined> {
  if ('path' in target) return (await stat(target.path).catch(() => undefined))?.size;
  try {
    await using part = await open(target.url, { ...options, tail: 1 });
    return part.size;
  } catch (error) {
    if (error instanceof HttpStatusError && ABSENT_STATUSES.includes(error.status))
      return undefined;
    throw error;
  }
}

function extensionOf(target: Target): string {
  const path = 'url' in target ? new URL(target.url).pathname : target.path;
  return /\.(\w+)$/.exec(path)?.[1] ?? '';
}

function withExtension(target: Target, extension: string): Target {
  if ('path' in target) return { path: target.path.replace(/\w+$/, extension) };
  return { url: target.url.replace(/\w+(?=[?#]|$)/, extension) };
}
