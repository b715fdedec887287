// Tells what a file is from its first bytes. No I/O.
import { NotAnArchiveError } from './errors.js';
import { isHeader } from './tar/header.js';
import { decodeLatin1, quote } from './text.js';

const PREVIEW_BYTES = 32;
const ERROR_PAGE = 'Check the URL and its credentials: this may be an error or a login page.';
const OTHER_FORMAT = 'Only zip and tar, plain or compressed, can be read.';

/** The bytes that mark a format, and their offset if it is not 0. */
type Magic = string | readonly [offset: number, bytes: string];

/** Formats that hold other files. The first match counts. */
const CONTAINERS = {
  zip: ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08', 'PK00PK'],
  gzip: ['\x1f\x8b'],
  bzip2: ['BZh'],
  xz: ['\xfd7zXZ\0'],
  // pzstd starts with a frame that is to be skipped, whose first four bits may be anything.
  zstd: ['\x28\xb5\x2f\xfd', [1, '\x2a\x4d\x18']],

  // The rest are only named in a refusal.
  lz4: ['\x04\x22\x4d\x18', '\x02\x21\x4c\x18'],
  lzip: ['LZIP'],
  lzma: ['\x5d\0\0'],
  lzop: ['\x89LZO\0'],
  snappy: ['\xff\x06\0\0sNaPpY'],
  'compress (.Z)': ['\x1f\x9d'],
  '7z': ['7z\xbc\xaf'],
  rar: ['Rar!'],
  'Debian package (deb)': ['!<arch>\ndebian-binary'],
  ar: ['!<arch>\n'],
  'RPM package (rpm)': ['\xed\xab\xee\xdb'],
  cpio: ['070701', '070702', '070707', '\xc7\x71'],
  'Microsoft Cabinet (cab)': ['MSCF'],
  'Windows image (wim)': ['MSWIM\0'],
  'xar (pkg)': ['xar!'],
  'LHA (lzh)': [[2, '-lh']],
  WARC: ['WARC/'],
  SquashFS: ['hsqs'],
  'QEMU disk image (qcow)': ['QFI\xfb'],
  'ISO 9660 disc image (iso)': [[32_769, 'CD001']],
  'UDF disc image (iso)': [[32_769, 'BEA01']],
} satisfies Record<string, Magic[]>;

/** Files that a zip may follow, so these say nothing until the search for one has failed. */
const OTHER_FILES: Record<string, Magic[]> = {
  'a PDF document': ['%PDF-'],
  'a Parquet file': ['PAR1'],
  'an SQLite database': ['SQLite format 3\0'],
  'an MSI installer or an old Office document': ['\xd0\xcf\x11\xe0'],
};

const PROGRAM_MAGIC = ['MZ', '#!', '\x7fELF'];

export type Kind = keyof typeof CONTAINERS | 'tar';

/** The compressors that a tar may come in. */
export const TAR_FORMATS = {
  gzip: 'tar.gz',
  bzip2: 'tar.bz2',
  xz: 'tar.xz',
  zstd: 'tar.zst',
} as const;

export type Compressor = keyof typeof TAR_FORMATS;

export function isCompressor(kind: Kind | undefined): kind is Compressor {
  return kind !== undefined && kind in TAR_FORMATS;
}

/** Whether it is a format that is known and is not read. */
export function isForeign(kind: Kind | undefined): boolean {
  return kind !== undefined && kind !== 'zip' && kind !== 'tar' && !isCompressor(kind);
}

/** Whether a file that starts so is a zip, or a program that may have one behind it. */
export function mayBeZip(head: Uint8Array): boolean {
  return kindOf(head) === 'zip' || hasAny(head, PROGRAM_MAGIC);
}

export function kindOf(head: Uint8Array): Kind | undefined {
  // A tar starts with a name, which may look like any magic number.
  return isHeader(head) ? 'tar' : firstMatch(head, CONTAINERS);
}

function firstMatch<Name extends string>(
  head: Uint8Array,
  formats: Record<Name, Magic[]>,
): Name | undefined {
  return (Object.keys(formats) as Name[]).find((name) => hasAny(head, formats[name]));
}

function hasAny(head: Uint8Array, magics: Magic[]): boolean {
  return magics.some((magic) => {
    const [offset, bytes] = typeof magic === 'string' ? [0, magic] : magic;
    return decodeLatin1(head.subarray(offset, offset + bytes.length)) === bytes;
  });
}

/** Says what a file that starts with `head` is instead. `hint` is added if that is not known. */
export function notAnArchive(expected: string, head: Uint8Array, hint?: string): NotAnArchiveError {
  return new NotAnArchiveError(`Expected ${expected}, got ${describe(head, hint)}`);
}

/** The same for what compressed data holds, where another function would be of no help. */
export function notATarInside(compressor: Compressor, head: Uint8Array): NotAnArchiveError {
  const kind = kindOf(head);
  const isTwice = kind === 'zip' || isCompressor(kind);
  const found = isTwice
    ? `${kind} data. It was compressed twice: decompress it first.`
    : describe(head);
  return new NotAnArchiveError(`Expected a tar inside the ${compressor} data, got ${found}`);
}

function describe(head: Uint8Array, hint?: string): string {
  if (head.length === 0) return 'an empty file.';
  const kind = kindOf(head);
  if (kind === 'zip') return 'a zip. Use `openZip`.';
  if (kind === 'tar') return 'a tar. Use `openTar`.';
  if (isCompressor(kind)) return `${kind} data. For a ${TAR_FORMATS[kind]}, use \`openTar\`.`;
  if (kind) return `${kind} data. ${OTHER_FORMAT}`;
  const other = firstMatch(head, OTHER_FILES);
  if (other) return `${other}. ${OTHER_FORMAT}`;
  const page = pageOf(head);
  if (page) return `${page}. ${ERROR_PAGE}`;
  const preview = quote(decodeLatin1(head.subarray(0, PREVIEW_BYTES)));
  return `a file that starts with ${preview}. ${OTHER_FORMAT}${hint ? ` ${hint}` : ''}`;
}

/** Whether it is what a server sends in place of a file. */
export function isErrorPage(head: Uint8Array): boolean {
  return pageOf(head) !== undefined;
}

function pageOf(head: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(head.subarray(0, 1024)).trimStart();
  if (/^\{\s*"/.test(text)) return 'a JSON document';
  if (!/^<[?!a-z]/i.test(text)) return undefined;
  return /<(!doctype html|html|head|body|title|h1)\b/i.test(text)
    ? 'an HTML page'
    : 'an XML document';
}
