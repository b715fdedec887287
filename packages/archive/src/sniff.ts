// Tells what a file is from its first bytes. No I/O.
import { NotAnArchiveError } from './errors.js';
import { isHeader } from './tar/header.js';
import { decodeLatin1, quote } from './text.js';

const PREVIEW_BYTES = 32;
const ERROR_PAGE = 'Check the URL and its credentials: this may be an error or a login page.';
const OTHER_FORMAT = 'Only zip and tar, plain or compressed, can be read.';

const MAGIC = {
  zip: ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08'],
  gzip: ['\x1f\x8b'],
  bzip2: ['BZh'],
  xz: ['\xfd7zXZ\0'],
  // pzstd starts with a frame that is to be skipped.
  zstd: ['\x28\xb5\x2f\xfd', '\x50\x2a\x4d\x18'],
  '7z': ['7z\xbc\xaf'],
  rar: ['Rar!'],
};

const PROGRAM_MAGIC = ['MZ', '#!', '\x7fELF'];

export type Kind = keyof typeof MAGIC | 'tar';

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

/** Whether a file that starts so is a zip, or a program that may have one behind it. */
export function mayBeZip(head: Uint8Array): boolean {
  const start = decodeLatin1(head.subarray(0, PREVIEW_BYTES));
  return kindOf(head) === 'zip' || PROGRAM_MAGIC.some((magic) => start.startsWith(magic));
}

export function kindOf(head: Uint8Array): Kind | undefined {
  // A tar starts with a name, which may look like any magic number.
  if (isHeader(head)) return 'tar';
  const start = decodeLatin1(head.subarray(0, PREVIEW_BYTES));
  const kinds = Object.keys(MAGIC) as (keyof typeof MAGIC)[];
  return kinds.find((kind) => MAGIC[kind].some((magic) => start.startsWith(magic)));
}

/** Says what a file that starts with `head` is instead. */
export function notAnArchive(expected: string, head: Uint8Array): NotAnArchiveError {
  return new NotAnArchiveError(`Expected ${expected}, got ${describe(head)}`);
}

/** The same for what compressed data holds, where another function would be of no help. */
export function notATarInside(compressor: Compressor, head: Uint8Array): NotAnArchiveError {
  const kind = kindOf(head);
  const found = kind
    ? `${kind} data. It was compressed twice: decompress it first.`
    : describe(head);
  return new NotAnArchiveError(`Expected a tar inside the ${compressor} data, got ${found}`);
}

function describe(head: Uint8Array): string {
  if (head.length === 0) return 'an empty file.';
  const kind = kindOf(head);
  if (kind === 'zip') return 'a zip. Use `openZip`.';
  if (kind === 'tar') return 'a tar. Use `openTar`.';
  if (isCompressor(kind)) return `${kind} data. For a ${TAR_FORMATS[kind]}, use \`openTar\`.`;
  if (kind) return `${kind} data. ${OTHER_FORMAT}`;

  const text = new TextDecoder().decode(head.subarray(0, 1024)).trimStart();
  if (text.startsWith('<')) {
    const isHtml = /<(!doctype html|html|head|body|title|h1)\b/i.test(text);
    return `${isHtml ? 'an HTML page' : 'an XML document'}. ${ERROR_PAGE}`;
  }
  if (/^\{\s*"/.test(text)) return `a JSON document. ${ERROR_PAGE}`;
  const preview = quote(decodeLatin1(head.subarray(0, PREVIEW_BYTES)));
  return `a file that starts with ${preview}. ${OTHER_FORMAT}`;
}
