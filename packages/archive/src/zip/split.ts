// What to say of a split zip that was not given whole. `zip -s` writes a.z01, a.z02 and last a.zip, and
// numbers them in its records. 7-Zip cuts a plain zip into a.zip.001, a.zip.002 and so on.
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import { uint32 } from '../fields.js';
import type { Input } from '../input.js';
import type { EndRecord } from './end-record.js';

/** `zip -s` starts its first part with this. */
const SPLIT_SIGNATURE = 0x08074b50;
const PART_NAME = /\.(zx?\d{2,}|zipx?\.\d{3,})$/i;
const ADVICE = 'Pass all its parts to `openZip` in an array, in order, or join them first.';

/** For an error whose cause may be this, where nothing shows whether it is. */
export const SPLIT_HINT = 'If it is one part of a split zip, all the parts are needed.';

/** The error for a file that has no end record, if it can be told to be some of a split zip. */
export function lacksEnd(input: Input, head: Uint8Array): Error | undefined {
  if (input.partStarts.length > 1) {
    const message =
      'The last of these parts does not end a split zip. Pass them all, in order: ' +
      'a.z01, a.z02 and then a.zip, or a.zip.001 to the highest number.';
    return new CorruptArchiveError(message, { reason: 'truncated' });
  }
  const isPart = uint32(head, 0) === SPLIT_SIGNATURE || hasPartName(input);
  return isPart
    ? new UnsupportedArchiveError(`This is one part of a split zip. ${ADVICE}`)
    : undefined;
}

export function hasPartName({ partStarts, remoteInfo }: Input): boolean {
  return partStarts.length === 1 && PART_NAME.test(remoteInfo?.url ?? '');
}

export function wrongPartCount({ partStarts }: Input, { partCount }: EndRecord): Error {
  const fault =
    partStarts.length === 1
      ? `This is one part of a split zip, the last of ${partCount}.`
      : `This split zip has ${partCount} parts, and ${partStarts.length} were given.`;
  return new UnsupportedArchiveError(`${fault} ${ADVICE}`, { partCount });
}

/** The directory places entries before the start of the file. */
export function lacksStart({ partStarts }: Input, { prefixBytes }: EndRecord): Error {
  const fault =
    partStarts.length === 1
      ? `This is the last part of a split zip, or a zip that has lost ${-prefixBytes} bytes.`
      : `This split zip lacks ${-prefixBytes} bytes.`;
  return new UnsupportedArchiveError(`${fault} ${ADVICE}`);
}
