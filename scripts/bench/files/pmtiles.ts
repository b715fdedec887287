import { writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { content, seededRandom } from '@core/testing';
import { Compression, TileType, zxyToTileId } from 'pmtiles';
import { Checksum, fixture, type Task } from '../workload.js';
import { KIB, MIB } from './data.js';

const HEADER_BYTES = 127;
const MAX_ZOOM = 6;
/** The tiles of one screen, at the greatest zoom. */
const VIEW = { left: 21, top: 37, across: 6, down: 5 };

const random = seededRandom(MAX_ZOOM);
const TILE_SIZES = Array.from(
  { length: zxyToTileId(MAX_ZOOM + 1, 0, 0) },
  () => 4 * KIB + random.below(16 * KIB),
);

const tileOf = (id: number): Uint8Array => content(id * MIB, id * MIB + (TILE_SIZES[id] ?? 0));

function varint(value: number): number[] {
  return value < 0x80 ? [value] : [(value % 0x80) | 0x80, ...varint(Math.floor(value / 0x80))];
}

/** A version 3 archive with every tile, and one directory. */
function archive(): Uint8Array[] {
  const directory = [
    TILE_SIZES.length,
    ...TILE_SIZES.map((_, id) => (id === 0 ? 0 : 1)), // Steps between ids.
    ...TILE_SIZES.map(() => 1), // Run lengths.
    ...TILE_SIZES,
    ...TILE_SIZES.map((_, id) => (id === 0 ? 1 : 0)), // The offset plus 1, or 0 for "follows".
  ];
  const root = gzipSync(Buffer.from(directory.flatMap(varint)));
  const tiles = Buffer.concat(TILE_SIZES.map((_, id) => tileOf(id)));
  const [metadata, leaves] = [gzipSync('{}'), Buffer.alloc(0)];
  const sections = [root, metadata, leaves, tiles];

  const header = Buffer.alloc(HEADER_BYTES);
  let at = header.write('PMTiles\x03');
  let offset = HEADER_BYTES;
  for (const { length } of sections) {
    at = header.writeBigUInt64LE(BigInt(offset), at);
    at = header.writeBigUInt64LE(BigInt(length), at);
    offset += length;
  }
  const [isClustered, minZoom] = [1, 0];
  header.set(
    [isClustered, Compression.Gzip, Compression.None, TileType.Png, minZoom, MAX_ZOOM],
    96,
  );
  return [header, ...sections];
}

/** Reading 30 neighbouring tiles of 4 to 20 KiB from a map of 67 MB. */
export async function pmtilesTask(): Promise<Task<{ tiles: Record<'z' | 'x' | 'y', number>[] }>> {
  const file = await fixture('map.pmtiles', (path) => writeFile(path, archive()));
  const tiles = Array.from({ length: VIEW.across * VIEW.down }, (_, index) => ({
    z: MAX_ZOOM,
    x: VIEW.left + (index % VIEW.across),
    y: VIEW.top + Math.floor(index / VIEW.across),
  }));
  const expected = new Checksum();
  for (const { z, x, y } of tiles) expected.add(tileOf(zxyToTileId(z, x, y)));
  return { file, input: { tiles }, expected };
}
