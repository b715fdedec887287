import { toGeotiffSource } from '@core/adapters/geotiff';
import { HttpStatusError } from '@core/readseeker';
import { assertBytes, bytesAt, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { GeoTIFF, writeArrayBuffer } from 'geotiff';
import { KIB, steady, useRemote } from './support.js';

const SIDE = 1024;
const STRIPS = 16;

/** A grey square of generated content, in strips. geotiff's own writer makes only one strip. */
function stripedImage(): Uint8Array {
  const [offsetsAt, lengthsAt, pixelsAt] = [256, 512, 1024];
  const stripBytes = (SIDE * SIDE) / STRIPS;
  const tags = [
    [256, 1, SIDE], // width
    [257, 1, SIDE], // height
    [258, 1, 8], // bits per sample
    [259, 1, 1], // uncompressed
    [262, 1, 1], // black is 0
    [273, STRIPS, offsetsAt],
    [277, 1, 1], // samples per pixel
    [278, 1, SIDE / STRIPS], // rows per strip
    [279, STRIPS, lengthsAt],
  ];
  const head = Buffer.alloc(pixelsAt);
  head.write('49492a0008000000', 'hex');
  head.writeUInt16LE(tags.length, 8);
  for (const [index, [tag, count, value]] of tags.entries()) {
    const at = 10 + index * 12;
    head.writeUInt16LE(tag, at);
    head.writeUInt16LE(count === 1 ? 3 : 4, at + 2);
    head.writeUInt32LE(count, at + 4);
    head.writeUInt32LE(value, at + 8);
  }
  for (let strip = 0; strip < STRIPS; strip++) {
    head.writeUInt32LE(pixelsAt + strip * stripBytes, offsetsAt + strip * 4);
    head.writeUInt32LE(stripBytes, lengthsAt + strip * 4);
  }
  return Buffer.concat([head, content(0, SIDE * SIDE)]);
}

describe('geotiff adapter', () => {
  const remote = useRemote();
  const large = stripedImage();
  const openImage = async (bytes: Uint8Array) =>
    (await GeoTIFF.fromSource(toGeotiffSource(steady(await remote.open(bytes))))).getImage();
  const row = (y: number) => ({ window: [0, y, SIDE, y + 1] });

  it('reads the tags with the opening request, and a strip with one more', async () => {
    const image = await openImage(large);
    expect([image.getWidth(), image.getHeight()]).to.deep.equal([SIDE, SIDE]);
    expect(remote.server.log).to.have.lengthOf(1);
    const [pixels] = await image.readRasters(row(700));
    assertBytes(pixels as Uint8Array, content(700 * SIDE, 701 * SIDE));
    expect(remote.server.log.map(({ bytesSent }) => bytesSent)).to.deep.equal([64 * KIB, 64 * KIB]);
  });

  it('opens an image that is shorter than the first read', async () => {
    const bytes = new Uint8Array(writeArrayBuffer(content(0, 16), { width: 4, height: 4 }));
    expect(bytes.length).to.be.below(1024);
    const [pixels] = await (await openImage(bytes)).readRasters();
    assertBytes(pixels as Uint8Array, content(0, 16));
  });

  it('does not pad a strip that the end of the file cuts', async () => {
    const image = await openImage(large.subarray(0, -1));
    expect(await rejection(image.readRasters(row(SIDE - 1)))).to.be.instanceOf(RangeError);
  });

  it('rejects with our error when strips cannot be read', async () => {
    const image = await openImage(large);
    remote.server.faults = { status: 403 };
    expect(await rejection(image.readRasters())).to.be.instanceOf(HttpStatusError);
  });

  it('frees the request of an aborted read', async () => {
    const image = await openImage(large);
    const controller = new AbortController();
    remote.server.faults = () => {
      controller.abort();
      return { delay: Infinity };
    };
    const error = await rejection(image.readRasters({ ...row(700), signal: controller.signal }));
    expect(error).to.equal(controller.signal.reason);
  });

  it('leaves the source open when geotiff closes', async () => {
    const source = await remote.open(large);
    await (await GeoTIFF.fromSource(toGeotiffSource(source))).close();
    assertBytes(await bytesAt(source, 500 * KIB, 8), large.subarray(500 * KIB, 500 * KIB + 8));
  });
});
