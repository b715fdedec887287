// Archives put together field by field, so that a test can make any field odd or wrong.
import { readFileSync } from 'node:fs';
import { crc32, deflateRawSync } from 'node:zlib';

export const KIB = 1024;
export const MIB = 1024 * KIB;

/** An archive that a real tool made: see fixtures/make.sh. */
export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
export const PASSWORD = 'sesame';
/** The entry `t` of a fixture, and that of a sparse one. */
export const LINES = Buffer.from(Array.from({ length: 300 }, (_, n) => `${n + 1}\n`).join(''));
export const HOLES = Buffer.alloc(6 * 16 * KIB + LINES.length);
for (let n = 1; n <= 6; n++) LINES.copy(HOLES, n * 16 * KIB);

const longLzma = fixture('long-lzma.zip');
const longLzmaEnd = longLzma.indexOf('PK\x01\x02');
/** An item for `makeZip` that is long enough to be decoded on a thread. */
export const LONG_LZMA = {
  name: 'y',
  method: 14,
  data: Buffer.alloc(2 * MIB, 'y\n'),
  packed: longLzma.subarray(longLzmaEnd - longLzma.readUInt32LE(18), longLzmaEnd),
};

/** Little-endian, and wrapping round. */
function number(width, value) {
  const bytes = Buffer.allocUnsafe(width);
  if (width === 8) bytes.writeBigUInt64LE(BigInt.asUintN(64, BigInt(value)));
  else bytes.writeUIntLE((value >>> 0) % 256 ** width, 0, width);
  return bytes;
}

const u16 = (value) => number(2, value);
export const u32 = (value) => number(4, value);
export const u64 = (value) => number(8, value);
const toBytes = (part) => (typeof part === 'string' ? Buffer.from(part) : part);
export const join = (...parts) => Buffer.concat([].concat(...parts).map(toBytes));
export const extraField = (id, data) => join(u16(id), u16(data.length), data);

export interface ZipItem {
  name: string | Uint8Array;
  data?: string | Uint8Array;
  method?: number;
  /** The data as it is to be stored. */
  packed?: Uint8Array;
  size?: number;
  crc?: number;
  flags?: number;
  offset?: number;
  extra?: Uint8Array;
  localExtra?: Uint8Array;
  /** `st_mode`, which also marks the entry as made on Unix. */
  mode?: number;
}

interface ZipOptions {
  comment?: Uint8Array;
  zip64?: boolean;
  /** The zip is the end of one that has that many bytes more at its start. */
  base?: number;
  /** A digital signature, and whether the directory's stated length counts it. */
  signed?: { signature: string | Uint8Array; isCounted: boolean };
}

export function makeZip(items: ZipItem[], options: ZipOptions = {}) {
  const { comment = join(), zip64 = false, base = 0, signed } = options;
  const locals: Buffer[] = [];
  const records: Buffer[] = [];
  let position = base;
  for (const item of items) {
    const { method = 0, flags = 0, offset = position, localExtra = join() } = item;
    const [name, data] = [join(item.name), join(item.data ?? '')];
    const { packed = method === 8 ? deflateRawSync(data) : data, size = data.length } = item;
    const narrow = (value) => u32(zip64 ? -1 : value);
    const wide = zip64 ? extraField(1, join(u64(size), u64(packed.length), u64(offset))) : '';
    const extra = join(wide, item.extra ?? '');
    // The DOS time is 2020-01-02 03:04:06.
    const common = join([45, flags, method, 0x1883, 0x5022].map(u16), [
      u32(item.crc ?? crc32(data)),
      narrow(packed.length),
      narrow(size),
      u16(name.length),
    ]);
    const local = join('PK\x03\x04', common, u16(localExtra.length), name, localExtra, packed);
    const madeBy = u16(item.mode ? 0x032d : 45);
    const attributes = join(Buffer.alloc(8), u16(item.mode ?? 0));
    records.push(
      join(
        'PK\x01\x02',
        madeBy,
        common,
        u16(extra.length),
        attributes,
        narrow(offset),
        name,
        extra,
      ),
    );
    locals.push(local);
    position += local.length;
  }
  const signing = signed
    ? join('PK\x05\x05', u16(signed.signature.length), signed.signature)
    : join();
  const directory = join(Buffer.concat(records), signing);
  const counts = [items.length, items.length];
  const place = [directory.length - (signed?.isCounted ? 0 : signing.length), position];
  const end64 = join(
    ['PK\x06\x06', u64(44), u16(45), u16(45), u64(0), ...[...counts, ...place].map(u64)],
    ['PK\x06\x07', u32(0), u64(position + directory.length), u32(1)],
  );
  const end = zip64 ? Buffer.alloc(12, 0xff) : join(counts.map(u16), place.map(u32));
  return join(
    locals,
    directory,
    zip64 ? end64 : '',
    'PK\x05\x06',
    u32(0),
    end,
    u16(comment.length),
    comment,
  );
}

export interface TarItem {
  name?: string | Uint8Array;
  data?: string | Uint8Array;
  flag?: string;
  link?: string;
  size?: number;
  /** Bytes to put at these offsets of the header, before it is summed. */
  fields?: Record<number, string | Uint8Array>;
}

export const TAR_END = Buffer.alloc(1024);

const octal = (value, width) => value.toString(8).padStart(width - 1, '0');

export function base256(value) {
  const field = Buffer.alloc(12, value < 0 ? 0xff : 0);
  field.writeBigInt64BE(BigInt(value), 4);
  field[0] |= 0x80;
  return field;
}

export function tarMember({ name = 'x', data = '', flag = '0', link = '', size, fields }: TarItem) {
  const body = join(data);
  const header = Buffer.alloc(512);
  const all = {
    0: name,
    100: octal(0o644, 8),
    124: octal(size ?? body.length, 12),
    136: octal(1_600_000_000, 12),
    148: ' '.repeat(8),
    156: flag,
    157: link,
    257: 'ustar\x0000',
    ...fields,
  };
  for (const [offset, value] of Object.entries(all)) header.set(join(value), Number(offset));
  const sum = header.reduce((total, byte) => total + byte, 0);
  header.write(`${octal(sum, 7)}\0`, 148);
  return join(header, body, Buffer.alloc(-body.length & 511));
}

export const makeTar = (items: TarItem[]) => join(items.map(tarMember), TAR_END);

/** A pax header with these records. */
export function pax(records: Record<string, string | number>, flag = 'x'): TarItem {
  const lines = Object.entries(records).map(([key, value]) => {
    const rest = Buffer.byteLength(` ${key}=${value}\n`);
    return `${rest + String(rest + String(rest).length).length} ${key}=${value}\n`;
  });
  return { name: 'PaxHeader', flag, data: lines.join('') };
}
