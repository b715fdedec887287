import { Input } from './input.js';
import { type ArchiveOptions, resolveOptions } from './options.js';
import { isCompressor, isForeign, kindOf, notAnArchive } from './sniff.js';
import { isZeros } from './tar/header.js';
import { readTar } from './tar/read-tar.js';
import { isSource, isUrl, openTargets, partsOf, type Targets } from './target.js';
import type { Archive } from './types.js';
import { readEndRecord, readZip } from './zip/read-zip.js';

const TAR_NAME = /^[^?#]*\.(tar(\.(gz|bz2|xz|zst))?|tgz|tbz2?|txz|tzst)([?#]|$)/i;
const TAR_TYPE = /^application\/(x-)?(g?tar|gzip|bzip2|xz|zstd|compressed-tar)/i;
/** A tar with no members is zeros, padded to this. Longer zeros start other files: disk images. */
const EMPTY_TAR_BYTES = 10_240;

/** Opens a zip and reads its directory. An array is the parts of a split zip, in order. */
export async function openZip(target: Targets, options: ArchiveOptions = {}): Promise<Archive> {
  const input = await openInput(target, options, 'tail');
  return closeOnFailure(input, () => readZip(input, 'a zip'));
}

/** Opens a tar, plain or compressed, and reads its first header. */
export async function openTar(target: Targets, options: ArchiveOptions = {}): Promise<Archive> {
  const input = await openInput(target, options, 'head');
  return closeOnFailure(input, async () => {
    // A disc image starts with zeros, and would pass for an empty tar.
    const head = await input.head();
    if (isForeign(kindOf(head))) throw notAnArchive('a tar', head);
    return readTar(input);
  });
}

/** Opens a zip or a tar, whichever the content is. A URL whose extension misleads costs a request more. */
export async function openArchive(target: Targets, options: ArchiveOptions = {}): Promise<Archive> {
  // A name or a type only chooses which end to look at first.
  const [file] = partsOf(target);
  const isNamedTar = isSource(file)
    ? TAR_TYPE.test(file.contentType ?? '')
    : isUrl(file) && TAR_NAME.test(String(file));
  const seemsTar = isNamedTar || Boolean(options.index);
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
  target: Targets,
  options: ArchiveOptions,
  first: 'head' | 'tail',
): Promise<Input> {
  const settings = resolveOptions(options, partsOf(target)[0]);
  const { signal, link, store, key, storeTimeout, onStoreEvent } = options;
  const cache = { link, store, key, storeTimeout, onStoreEvent };

  // With a store, opening only has to learn the version, since the store may hold all the rest.
  const tail = store ? 1 : first === 'tail' ? settings.tail : undefined;
  const { source, isOwned, partStarts } = await openTargets(target, { ...options, tail });
  try {
    return new Input(source, settings, { isOwned, partStarts, cache, signal });
  } catch (error) {
    if (isOwned) await source.close();
    throw error;
  }
}

async function closeOnFailure(input: Input, read: () => Promise<Archive>): Promise<Archive> {
  try {
    return await input.guard(undefined, read);
  } catch (error) {
    await input.close();
    throw error;
  }
}
