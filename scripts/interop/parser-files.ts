// The files that the recipes of docs/parsers.md read. Each is far larger than what its recipe needs.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { collect, content } from '@core/testing';
import { makeTable, Table, tableToIPC } from 'apache-arrow';
import yazl from 'yazl';
import * as zarr from 'zarrita';
import { scratchFolder } from '../servers/daemon.js';

/** Ten seconds of 320x240 noise at 25 frames a second, with its index at the end. */
export function makeVideo(): Uint8Array {
  const folder = scratchFolder('video');
  const path = join(folder, 'video.mp4');
  const input = '-v error -f lavfi -i testsrc=s=320x240:r=25:d=10,noise=alls=80:allf=t';
  try {
    execFileSync('ffmpeg', [...input.split(' '), '-c:v', 'mpeg4', '-q:v', '2', path]);
    return readFileSync(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** 100 batches of 25,000 rows, whose `id` is the row's number. */
export function makeArrowFile(): Uint8Array {
  const batches = Array.from({ length: 100 }, (_, batch) => {
    const id = Int32Array.from({ length: 25_000 }, (_, row) => batch * 25_000 + row);
    return makeTable({ id }).batches;
  });
  return tableToIPC(new Table(batches.flat()), 'file');
}

/** `temperature` is 1536x1536, in chunks of 128x128. Each value is its own index. */
export async function makeZarrZip(): Promise<Uint8Array> {
  const side = 1536;
  const files = new Map<string, Uint8Array>();
  const root = zarr.root(files);
  await zarr.create(root);
  const shape = [side, side];
  const array = await zarr.create(root.resolve('temperature'), {
    dtype: 'int32',
    shape,
    chunkShape: [128, 128],
  });
  const data = Int32Array.from({ length: side * side }, (_, index) => index);
  await zarr.set(array, null, { data, shape, stride: [side, 1] });

  const zip = new yazl.ZipFile();
  for (const [key, bytes] of files) {
    zip.addBuffer(Buffer.from(bytes), key.slice(1), { compress: false });
  }
  zip.end();
  return collect(zip.outputStream as AsyncIterable<Buffer>);
}

// The layouts below are those of the SAM specification, sections 4.1, 4.2 and 5.2.

/** The index has a bin for each window of this many bases, numbered from `FIRST_BIN`. */
const WINDOW = 16_384;
const FIRST_BIN = 4681;
const WINDOWS = 400;
const READ_LENGTH = 100;
const READ_SPACING = 128;

/** On `chr1`, the read `rN` starts at N * 128. Each window's reads are one BGZF block. */
export function makeBam(): { bam: Uint8Array; index: Uint8Array } {
  const reference = [int32(1, 5), Buffer.from('chr1\0'), int32(WINDOWS * WINDOW)];
  const text = Buffer.from(`@SQ\tSN:chr1\tLN:${WINDOWS * WINDOW}\n`);
  const header = bgzfBlock([Buffer.from('BAM\x01'), int32(text.length), text, ...reference]);

  const blocks = [header];
  const bins: Buffer[] = [];
  const windowOffsets: Buffer[] = [];
  let offset = header.length;
  for (let window = 0; window < WINDOWS; window++) {
    const reads = Array.from({ length: WINDOW / READ_SPACING }, (_, index) =>
      alignment(window * WINDOW + index * READ_SPACING, FIRST_BIN + window),
    );
    const block = bgzfBlock(reads);
    blocks.push(block);
    windowOffsets.push(virtualOffset(offset));
    bins.push(int32(FIRST_BIN + window, 1), virtualOffset(offset));
    offset += block.length;
    bins.push(virtualOffset(offset));
  }
  const index = [
    Buffer.from('BAI\x01'),
    int32(1, WINDOWS),
    ...bins,
    int32(WINDOWS),
    ...windowOffsets,
  ];
  return { bam: Buffer.concat([...blocks, bgzfBlock([])]), index: Buffer.concat(index) };
}

function alignment(position: number, bin: number): Buffer {
  const name = Buffer.from(`r${position / READ_SPACING}\0`);
  const [referenceId, quality, cigarCount, flags, noMate] = [0, 60, 1, 0, -1];
  const allMatch = READ_LENGTH * 16;
  const basesAndQualities = content(2 * position, 2 * position + 1.5 * READ_LENGTH);
  const record = Buffer.concat([
    int32(referenceId, position),
    Buffer.from([name.length, quality]),
    uint16(bin, cigarCount, flags),
    int32(READ_LENGTH, noMate, noMate, 0),
    name,
    int32(allMatch),
    basesAndQualities,
  ]);
  return Buffer.concat([int32(record.length), record]);
}

/** A gzip member whose extra field holds its own length, less one. */
function bgzfBlock(parts: Buffer[]): Buffer {
  const data = Buffer.concat(parts);
  const head = Buffer.from('1f8b08040000000000ff060042430200', 'hex');
  const rest = Buffer.concat([deflateRawSync(data), int32(crc32(data), data.length)]);
  return Buffer.concat([head, uint16(head.length + 2 + rest.length - 1), rest]);
}

function virtualOffset(blockStart: number): Buffer {
  return Buffer.from(BigUint64Array.of(BigInt(blockStart) << 16n).buffer);
}

function int32(...values: number[]): Buffer {
  return Buffer.from(Int32Array.from(values).buffer);
}

function uint16(...values: number[]): Buffer {
  return Buffer.from(Uint16Array.from(values).buffer);
}
