import {
  type Locator,
  NoContentLengthError,
  open,
  RangeRequestsNotSupportedError,
  type Source,
} from '@core/readseeker';
import { ListedArchive } from './archive.js';
import { CorruptArchiveError } from './errors.js';
import { Input } from './input.js';
import { type ArchiveOptions, resolveOptions } from './options.js';
import { kindOf, notAnArchive } from './sniff.js';
import { isZeros } from './tar/header.js';
import { readTar } from './tar/read-tar.js';
import type { Archive } from './types.js';
import { readDirectory } from './zip/directory.js';
import { type EndRecord, findEndRecord } from './zip/end-record.js';

const TAR_NAME = /^[^?#]*\.(tar|tar\.gz|tgz)([?#]|$)/i;
const TAR_TYPE = /^application\/(x-)?(g?tar|gzip|compressed-tar)/i;
/** A tar with no members is zeros, padded to this. Longer zeros start other files: disk images. */
const EMPTY_TAR_BYTES = 10_240;

type Target = Locator | Source;

/** Opens a zip and reads its directory. A Source is borrowed: closing the archive leaves it open. */
export async function openZip(target: Target, options: ArchiveOptions = {}): Promise<Archive> {
  const input = await openInput(target, options, 'tail');
  return closeOnFailure(input, async () => readZip(input, await readEndRecord(input), 'a zip'));
}

/** Opens a tar or a tar.gz and reads its first header. A Source is borrowed. */
export async function openTar(target: Target, options: ArchiveOptions = {}): Promise<Archive> {
  const input = await openInput(target, options, 'head');
  return closeOnFailure(input, () => readTar(input));
}

/** Opens a zip, a tar or a tar.gz, whichever the content is. A Source is borrowed. */
export async function openArchive(target: Target, options: ArchiveOptions = {}): Promise<Archive> {
  // A name or a type only chooses which end to look at first.
  const seemsTar = isSource(target)
    ? TAR_TYPE.test(target.contentType ?? '')
    : typeof target !== 'function' && TAR_NAME.test(String(target));
  const input = await openInput(target, options, seemsTar ? 'head' : 'tail');

  return closeOnFailure(input, async () => {
    const expected = 'a zip, a tar or a tar.gz';
    const early = !seemsTar && input.canSeek ? await readEndRecord(input) : undefined;
    // A tar whose last member is a zip has an end record too, but padding follows it.
    if (!early?.isLast && startsAsTar(await input.head())) return readTar(input);
    return readZip(input, early ?? (await readEndRecord(input)), expected);
  });
}

function startsAsTar(head: Uint8Array): boolean {
  const kind = kindOf(head);
  const isEmptyTar = head.length > 0 && head.length <= EMPTY_TAR_BYTES && isZeros(head);
  return kind === 'tar' || kind === 'gzip' || isEmptyTar;
}

function isSource(target: Target): target is Source {
  return typeof (target as Partial<Source> | undefined)?.readAt === 'function';
}

async function openInput(
  target: Target,
  options: ArchiveOptions,
  first: 'head' | 'tail',
): Promise<Input> {
  const settings = resolveOptions(options);
  if (isSource(target)) return new Input(target, false, settings, options);
  const tail = first === 'tail' ? settings.tail : undefined;
  const source = await open(target, { ...options, tail }).catch((error: unknown) => {
    // The start can still be had, and may show a tar or an error page.
    if (!tail || !(error instanceof RangeRequestsNotSupportedError)) throw error;
    return open(target, { ...options, tail: undefined });
  });
  return new Input(source, true, settings, options);
}

async function closeOnFailure(input: Input, read: () => Promise<Archive>): Promise<Archive> {
  try {
    return await input.guard(undefined, read);
  } catch (error) {
    await input.close();
    throw error;
  }
}

async function readEndRecord(input: Input): Promise<EndRecord | undefined> {
  // Error pages tend to come without ranges or a length, so look before blaming the server.
  if (!input.canSeek && kindOf(await input.head()) !== 'zip') return undefined;
  const { size } = input;
  if (size !== undefined) return findEndRecord(await input.tail(size), size);
  throw new NoContentLengthError('A zip is read from its end, and no size was sent. Pass `size`.');
}

async function readZip(
  input: Input,
  end: EndRecord | undefined,
  expected: string,
): Promise<Archive> {
  // With bytes on both sides, the record may belong to a zip that is stored in another archive.
  const isDoubtful = !end || (!end.isLast && end.prefixBytes !== 0);
  if (isDoubtful) {
    const head = await input.head();
    const kind = kindOf(head);
    if (kind === 'zip') {
      const { tail } = input.settings;
      const padded = `If over ${tail} bytes of padding follow it, raise \`tail\`.`;
      throw new CorruptArchiveError(
        `The zip is truncated: its ${input.size} bytes do not end with a directory. ` +
          `Check that it was uploaded whole.${(input.size ?? 0) > tail ? ` ${padded}` : ''}`,
      );
    }
    if (!end || kind) throw notAnArchive(expected, head);
  }
  return new ListedArchive('zip', input, await readDirectory(input, end));
}
