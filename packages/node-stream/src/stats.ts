import { type BigIntStats, constants, type Stats } from 'node:fs';
import { NoContentLengthError, type Source } from '@core/readseeker';
import { parseHttpDate } from '@core/readseeker/internal';

const READ_ONLY = 0o444;

/** What `fstat` would say of a regular, read-only file. All its times are `lastModified`, or 0. */
export function statsOf({ size, lastModified }: Source, bigint: boolean): Stats | BigIntStats {
  if (size === undefined) {
    throw new NoContentLengthError('`stat` needs the size of the file. Pass `size` to `open`.');
  }
  const ms = parseHttpDate(lastModified ?? '') || 0;
  const stats: Record<string, unknown> = { isFile: () => true };
  for (const kind of [
    'BlockDevice',
    'CharacterDevice',
    'Directory',
    'FIFO',
    'Socket',
    'SymbolicLink',
  ]) {
    stats[`is${kind}`] = () => false;
  }

  const convert = bigint ? BigInt : Number;
  const numbers = {
    dev: 0,
    ino: 0,
    mode: constants.S_IFREG | READ_ONLY,
    nlink: 1,
    uid: 0,
    gid: 0,
    rdev: 0,
    size,
    blksize: 4096,
    blocks: Math.ceil(size / 512),
  };
  for (const [name, value] of Object.entries(numbers)) stats[name] = convert(value);
  for (const time of ['atime', 'mtime', 'ctime', 'birthtime']) {
    stats[time] = new Date(ms);
    stats[`${time}Ms`] = convert(ms);
    if (bigint) stats[`${time}Ns`] = BigInt(ms) * 1_000_000n;
  }
  return stats as unknown as Stats | BigIntStats;
}
