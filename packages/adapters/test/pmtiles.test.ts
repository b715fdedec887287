import { toPmtilesSource } from '@core/adapters/pmtiles';
import { ContentHasChangedError, UnexpectedEofError } from '@core/readseeker';
import { assertBytes, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { PMTiles, SharedPromiseCache, zxyToTileId } from 'pmtiles';
import { KIB, steady, useRemote } from './support.js';

const HEADER_BYTES = 127;

function varint(value: number): number[] {
  return value < 0x80 ? [value] : [(value % 0x80) | 0x80, ...varint(Math.floor(value / 0x80))];
}

/** A version 3 archive, uncompressed, whose tiles have the ids 0, 1, 2 and so on. */
function archiveOf(tiles: Uint8Array[]): Uint8Array {
  const directory = Buffer.from(
    [
      tiles.length,
      ...tiles.map((_, id) => (id === 0 ? 0 : 1)), // steps between ids
      ...tiles.map(() => 1), // run lengths
      ...tiles.map((tile) => tile.length),
      ...tiles.map((_, id) => (id === 0 ? 1 : 0)), // offset + 1, or 0 for "follows"
    ].flatMap(varint),
  );
  const metadata = Buffer.from('{"name":"generated"}');
  const sections = [directory, metadata, Buffer.alloc(0), Buffer.concat(tiles)];
  const header = Buffer.alloc(HEADER_BYTES);
  header.write('PMTiles\x03');
  let offset = HEADER_BYTES;
  for (const [index, { length }] of sections.entries()) {
    header.writeBigUInt64LE(BigInt(offset), 8 + index * 16);
    header.writeBigUInt64LE(BigInt(length), 16 + index * 16);
    offset += length;
  }
  const [clustered, uncompressed, png, minZoom, maxZoom] = [1, 1, 2, 0, 3];
  header.set([clustered, uncompressed, uncompressed, png, minZoom, maxZoom], 96);
  return Buffer.concat([header, ...sections]);
}

const tilesOf = (length: number) =>
  Array.from({ length: 85 }, (_, id) => content(id * length, (id + 1) * length));
const TILES = tilesOf(20 * KIB);

async function tileAt(archive: PMTiles, z: number, x: number, y: number, signal?: AbortSignal) {
  return new Uint8Array((await archive.getZxy(z, x, y, signal))!.data);
}

describe('pmtiles adapter', () => {
  const remote = useRemote();
  const openTiles = async (bytes: Uint8Array, cache?: SharedPromiseCache) =>
    new PMTiles(toPmtilesSource(steady(await remote.open(bytes)), 'map'), cache);

  it('reads the header with the opening request, and a tile with one more', async () => {
    const archive = await openTiles(archiveOf(TILES));
    expect(await archive.getMetadata()).to.deep.equal({ name: 'generated' });
    expect(remote.server.log).to.have.lengthOf(1);
    assertBytes(await tileAt(archive, 3, 5, 2), TILES[zxyToTileId(3, 5, 2)]);
    expect(remote.server.log.map(({ bytesSent }) => bytesSent)).to.deep.equal([64 * KIB, 20 * KIB]);
  });

  it('opens an archive that is shorter than the first read', async () => {
    const archive = await openTiles(archiveOf([content(0, 10)]));
    assertBytes(await tileAt(archive, 0, 0, 0), content(0, 10));
  });

  it('refuses a tile that the end of the file cuts', async () => {
    const archive = await openTiles(archiveOf([content(0, 100)]).subarray(0, -1));
    expect(await rejection(tileAt(archive, 0, 0, 0))).to.be.instanceOf(UnexpectedEofError);
  });

  it('rejects with our error when the file was replaced', async () => {
    const archive = await openTiles(archiveOf(TILES));
    remote.server.replace();
    expect(await rejection(tileAt(archive, 3, 5, 2))).to.be.instanceOf(ContentHasChangedError);
  });

  it("does not use an old version's directory from a shared cache", async () => {
    const cache = new SharedPromiseCache();
    await tileAt(await openTiles(archiveOf(TILES), cache), 3, 5, 2);
    remote.server.replace();
    const tiles = tilesOf(30 * KIB);
    const reopened = await openTiles(archiveOf(tiles), cache);
    assertBytes(await tileAt(reopened, 3, 5, 2), tiles[zxyToTileId(3, 5, 2)]);
  });

  it('frees the request of an aborted tile', async () => {
    const archive = await openTiles(archiveOf(TILES));
    const controller = new AbortController();
    remote.server.faults = () => {
      controller.abort();
      return { delay: Infinity };
    };
    const error = await rejection(tileAt(archive, 3, 5, 2, controller.signal));
    expect(error).to.equal(controller.signal.reason);
  });
});
