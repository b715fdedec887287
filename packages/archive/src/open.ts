import {
  asBytes,
  type Bytes,
  fromBytes,
  type Locator,
  open,
  RangeRequestsNotSupportedError,
  type Source,
} from '@core/readseeker';
import { fromBlob } from '@core/web-stream';
import { Input } from './input.js';
import { type ArchiveOptions, resolveOptions } from './options.js';
import { isCompressor, kindOf } from './sniff.js';
import { isZeros } from './tar/header.js';
import { readTar } from './tar/read-tar.js';
import type { Archive } from './types.js';
import { readEndRecord, readZip } from './zip/read-zip.js';

const TAR_NAME = /^[^?#]*\.(tar(\.(gz|bz2|xz|zst))?|tgz|tbz2?|txz|tzst)([?#]|$)/i;
const TAR_TYPE = /^application\/(x-)?(g?tar|gzip|bzip2|xz|zstd|compressed-tar)/i;
/** A scheme has two letters or more, unlike a drive of Windows. */
const URL_SCHEME = /^\s*(?!file:)[a-z][a-z\d+.-]+:/i;
/** A tar with no members is zeros, padded to this. Longer zeros start other files: disk images. */
const EMPTY_TAR_BYTES = 10_240;

/** A Source is borrowed: closing the archive leaves it open. */
export type ArchiveTarget = Locator | Source | Blob | Bytes;

/** Opens a zip and reads its directory. */
export async function openZip(
  target: ArchiveTarget,
  options: ArchiveOptions = {},
): Promise<Archive> {
  const input = await openInput(target, options, 'tail');
  return closeOnFailure(input, () => readZip(input, 'a zip'));
}

/** Opens a tar, plain or compressed, and reads its first header. */
export async function openTar(
  target: ArchiveTarget,
  options: ArchiveOptions = {},
): Promise<Archive> {
  const input = await openInput(target, options, 'head');
  return closeOnFailure(input, () => readTar(input));
}

/** Opens a zip or a tar, whichever the content is. */
export async function openArchive(
  target: ArchiveTarget,
  options: ArchiveOptions = {},
): Promise<Archive> {
  // A name or a type only chooses which end to look at first.
  const seemsTar = isSource(target)
    ? TAR_TYPE.test(target.contentType ?? '')
    : isUrl(target) && TAR_NAME.test(String(target));
  const input = await openInput(target, options, seemsTar ? 'head' : 'tail');

  return closeOnFailure(input, async () => {
    const end = !seemsTar && input.canSeek ? await readEndRecord(input) : undefined;
    // A tar whose last member is a zip has an end record too, but padding follows it.
    if (!end?.isLast && startsAsTar(await input.head())) return readTar(input);
    return readZip(input, 'a zip or a tar', end);
  });
}

function startsAsTar(head: Uint8Array): boolean {
  const kind = kindOf(head);
  const isEmptyTar = head.length > 0 && head.length <= EMPTY_TAR_BYTES && isZeros(head);
  return kind === 'tar' || isCompressor(kind) || isEmptyTar;
}

async function openInput(
  target: ArchiveTarget,
  options: ArchiveOptions,
  first: 'head' | 'tail',
): Promise<Input> {
  const settings = resolveOptions(options);
  const { signal, link, store, storeTimeout, onStoreEvent } = options;
  const key = options.key ?? (isUrl(target) ? String(target) : undefined);
  const cache = { link, store, key, storeTimeout, onStoreEvent };
  if (isSource(target)) return new Input(target, settings, { isOwned: false, cache, signal });

  // With a store, opening only has to learn the version, since the store may hold all the rest.
  const tail = store ? 1 : first === 'tail' ? settings.tail : undefined;
  const isRemote = isUrl(target) || typeof target === 'function';
  const source = isRemote ? await openRemote(target, options, tail) : openLocal(target);
  try {
    return new Input(source, settings, { isOwned: true, cache, signal });
  } catch (error) {
    await source.close();
    throw error;
  }
}

async function openRemote(
  url: Locator,
  options: ArchiveOptions,
  tail: number | undefined,
): Promise<Source> {
  // On a page, what looks like a path is a relative URL.
  if (isUrl(url) && !URL_SCHEME.test(String(url)) && !globalThis.location) {
    throw new TypeError(
      'An archive is opened by an http or https URL, not by a path. ' +
        'For a local file, pass the result of `fromFile(path)` from @core/node-stream.',
    );
  }
  try {
    return await open(url, { ...options, tail });
  } catch (error) {
    // The file can still be read from its start.
    if (!tail || !(error instanceof RangeRequestsNotSupportedError)) throw error;
    return open(url, { ...options, tail: undefined });
  }
}

function openLocal(target: Blob | Bytes): Source {
  return isBlob(target) ? fromBlob(target) : fromBytes(asBytes(target, 'target'));
}

// These go by shape, because `instanceof` fails on an object of another realm, such as Jest's.

function isSource(target: ArchiveTarget): target is Source {
  return typeof (target as Partial<Source> | undefined)?.readAt === 'function';
}

function isBlob(target: ArchiveTarget): target is Blob {
  return typeof (target as Partial<Blob> | undefined)?.arrayBuffer === 'function';
}

function isUrl(target: ArchiveTarget): target is string | URL {
  return (
    typeof target === 'string' || typeof (target as Partial<URL> | undefined)?.href === 'string'
  );
}

async function closeOnFailure(input: Input, read: () => Promise<Archive>): Promise<Archive> {
  try {
    return await input.guard(undefined, read);
  } catch (error) {
    await input.close();
    throw error;
  }
}
