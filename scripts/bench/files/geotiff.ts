import { writeFile } from 'node:fs/promises';
import { content } from '@core/testing';
import { Checksum, fixture, type Task } from '../workload.js';
import { contentOf } from './data.js';

const TILE_SIDE = 64;
const TILES_ACROSS = 64;
const TILES = TILES_ACROSS ** 2;
const SAMPLES = 3;
const TILE_ROW_BYTES = TILE_SIDE * SAMPLES;
const TILE_BYTES = TILE_SIDE * TILE_ROW_BYTES;
/** In tiles. */
const WINDOW = { left: 20, top: 30, side: 8 };

const [SHORT, LONG] = [3, 4];

/** The tags and tile index of an uncompressed RGB image. As in a COG, they precede the tiles. */
function header(): Buffer {
  const bitsAt = 256;
  const offsetsAt = 512;
  const lengthsAt = offsetsAt + 4 * TILES;
  const tilesAt = lengthsAt + 4 * TILES;
  const tags: [tag: number, type: number, count: number, valueOrOffset: number][] = [
    [256, SHORT, 1, TILE_SIDE * TILES_ACROSS], // ImageWidth
    [257, SHORT, 1, TILE_SIDE * TILES_ACROSS], // ImageLength
    [258, SHORT, SAMPLES, bitsAt], // BitsPerSample
    [259, SHORT, 1, 1], // Compression: none
    [262, SHORT, 1, 2], // PhotometricInterpretation: RGB
    [277, SHORT, 1, SAMPLES], // SamplesPerPixel
    [284, SHORT, 1, 1], // PlanarConfiguration: interleaved
    [322, SHORT, 1, TILE_SIDE], // TileWidth
    [323, SHORT, 1, TILE_SIDE], // TileLength
    [324, LONG, TILES, offsetsAt], // TileOffsets
    [325, LONG, TILES, lengthsAt], // TileByteCounts
  ];
  const bytes = Buffer.alloc(tilesAt);
  let at = bytes.write('II*\0\x08\0\0\0');
  at = bytes.writeUInt16LE(tags.length, at);
  for (const [tag, type, count, value] of tags) {
    at = bytes.writeUInt16LE(tag, at);
    at = bytes.writeUInt16LE(type, at);
    at = bytes.writeUInt32LE(count, at);
    at = bytes.writeUInt32LE(value, at);
  }
  for (let sample = 0; sample < SAMPLES; sample++) bytes.writeUInt16LE(8, bitsAt + 2 * sample);
  for (let tile = 0; tile < TILES; tile++) {
    bytes.writeUInt32LE(tilesAt + tile * TILE_BYTES, offsetsAt + 4 * tile);
    bytes.writeUInt32LE(TILE_BYTES, lengthsAt + 4 * tile);
  }
  return bytes;
}

/** Reading a square of 64 tiles from an image of 50 MB. The sum is of its pixels, row by row. */
export async function geotiffTask(): Promise<Task<{ window: number[] }>> {
  const file = await fixture('image.tif', (path) =>
    writeFile(path, [header(), ...contentOf({ start: 0, end: TILES * TILE_BYTES })]),
  );
  const { left, top, side } = WINDOW;
  const expected = new Checksum();
  for (let y = top * TILE_SIDE; y < (top + side) * TILE_SIDE; y++) {
    for (let column = left; column < left + side; column++) {
      const tile = Math.floor(y / TILE_SIDE) * TILES_ACROSS + column;
      const start = tile * TILE_BYTES + (y % TILE_SIDE) * TILE_ROW_BYTES;
      expected.add(content(start, start + TILE_ROW_BYTES));
    }
  }
  const window = [left, top, left + side, top + side].map((tiles) => tiles * TILE_SIDE);
  return { file, input: { window }, expected };
}
