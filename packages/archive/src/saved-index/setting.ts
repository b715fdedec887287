import type { Bytes, OpenOptions, Source } from '@core/readseeker';
import { type ArchiveTarget, isUrl } from '../target.js';

/** A saved index, or its URL. A Source is borrowed. */
export type IndexTarget = Bytes | Blob | Source | string | URL;

export interface IndexSetting {
  readonly target: IndexTarget;
  /** For opening it, if it is a URL. */
  readonly options: OpenOptions;
}

/** Checks the option `index`. A URL takes those of the archive's `options` that are about transport. */
export function resolveIndex(
  target: IndexTarget | undefined,
  archive?: ArchiveTarget,
  options: OpenOptions = {},
): IndexSetting | undefined {
  if (target === undefined || target === null) return undefined;
  if (isUrl(target) ? !originOf(target) : typeof target !== 'object') {
    throw new TypeError(
      '`index` must be bytes, a Blob, a Source or an http or https URL. ' +
        'For a local file, pass the result of `fromFile(path)` from @core/node-stream.',
    );
  }
  const { fetch, agent, keepEncoding, retries, retryDelay, idleTimeout, onEvent } = options;
  const isRemote = typeof archive === 'function' || (archive !== undefined && isUrl(archive));
  // The archive's secrets stay at its origin. Beside a local archive, they can only be for the index.
  const isTrusted = !isRemote || originOf(archive) === originOf(target);
  const headers = isTrusted ? options.headers : undefined;
  return {
    target,
    options: { headers, fetch, agent, keepEncoding, retries, retryDelay, idleTimeout, onEvent },
  };
}

function originOf(target: ArchiveTarget): string | undefined {
  if (!isUrl(target)) return undefined;
  try {
    // On a page, what looks like a path is a relative URL.
    const { protocol, host } = new URL(target, globalThis.location?.href);
    return protocol === 'file:' ? undefined : `${protocol}//${host}`;
  } catch {
    return undefined;
  }
}
