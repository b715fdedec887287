import { toTokenizer } from '@core/adapters/strtok3';
import { ContentHasChangedError, HttpStatusError } from '@core/readseeker';
import { assertBytes, bytesAt, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { fileTypeFromTokenizer } from 'file-type';
import { EndOfStreamError } from 'strtok3';
import { KIB, MIB, steady, useRemote } from './support.js';

// The `await` makes mocha import this file. Under `require`, tsx turns music-metadata into CommonJS,
// which breaks its lookup of media types.
const { parseFromTokenizer } = await import('music-metadata');

function riffChunk(id: string, ...parts: (Uint8Array | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part as string)));
  const header = Buffer.from(`${id}size`);
  header.writeUInt32LE(body.length, 4);
  return Buffer.concat([header, body]);
}

/** 8-bit mono at 8,000 Hz, with its title behind the samples. */
function waveOf(seconds: number): Uint8Array {
  const format = Buffer.from('01000100401f0000401f000001000800', 'hex');
  return riffChunk(
    'RIFF',
    'WAVE',
    riffChunk('fmt ', format),
    riffChunk('data', content(0, seconds * 8000)),
    riffChunk('LIST', 'INFO', riffChunk('INAM', 'Noise\0')),
  );
}

describe('strtok3 adapter', () => {
  const remote = useRemote();
  const wave = waveOf(600);

  it('gives file-type its answer from the opening request, and survives its close', async () => {
    const source = await remote.open(wave);
    expect(await fileTypeFromTokenizer(toTokenizer(source))).to.include({ ext: 'wav' });
    expect(remote.server.log).to.have.lengthOf(1);
    assertBytes(await bytesAt(source, MIB, 8), wave.subarray(MIB, MIB + 8));
  });

  it('gives music-metadata the tags behind the samples in one more request', async () => {
    const tokenizer = toTokenizer(steady(await remote.open(wave)));
    const { common, format } = await parseFromTokenizer(tokenizer);
    expect([common.title, format.duration]).to.deep.equal(['Noise', 600]);
    expect(remote.server.log).to.have.lengthOf(2);
    expect(remote.server.bytesSent).to.be.at.most(96 * KIB);
  });

  for (const text of ['', 'x', 'OggS']) {
    it(`lets file-type find no type in a file of ${text.length} bytes`, async () => {
      const tokenizer = toTokenizer(await remote.open(Buffer.from(text)));
      expect(await fileTypeFromTokenizer(tokenizer)).to.equal(undefined);
    });
  }

  it("throws strtok3's own error at the end, unless less is allowed", async () => {
    const tokenizer = toTokenizer(await remote.open(content(0, 10)));
    const buffer = new Uint8Array(8);
    for (const position of [3, 10, 99]) {
      const error = await rejection(tokenizer.readBuffer(buffer, { position }));
      expect(error).to.be.instanceOf(EndOfStreamError);
    }
    expect(await tokenizer.peekBuffer(buffer, { position: 99, mayBeLess: true })).to.equal(0);
    expect(await tokenizer.readBuffer(buffer, { position: 7, mayBeLess: true })).to.equal(3);
    assertBytes(buffer.subarray(0, 3), content(7, 10));
    expect(tokenizer.position).to.equal(10);
    await tokenizer.close();
  });

  it('rejects music-metadata with our error', async () => {
    const tokenizer = toTokenizer(await remote.open(wave));
    remote.server.replace();
    expect(await rejection(parseFromTokenizer(tokenizer))).to.be.instanceOf(ContentHasChangedError);
  });

  it('chooses the parser of music-metadata by the Content-Type', async () => {
    const source = await remote.open(wave, {}, 'audio/wav');
    const tokenizer = toTokenizer(source);
    expect(tokenizer.fileInfo.mimeType).to.equal('audio/wav');
    expect((await parseFromTokenizer(tokenizer)).common.title).to.equal('Noise');
  });

  it('rejects on close where music-metadata took a failed read for the end of an MP4', async () => {
    const box = (type: string, length: number) => {
      const bytes = Buffer.alloc(length);
      bytes.writeUInt32BE(length);
      bytes.write(type, 4);
      return bytes;
    };
    const bytes = Buffer.concat([box('free', MIB), box('free', MIB)]);
    const tokenizer = toTokenizer(await remote.open(bytes, {}, 'audio/mp4'));
    remote.server.faults = ({ range }) => (range?.includes(`=${MIB}-`) ? { status: 403 } : {});
    expect((await parseFromTokenizer(tokenizer)).quality.warnings[0].message).to.include('403');
    expect(await rejection(tokenizer.close())).to.be.instanceOf(HttpStatusError);
  });

  it('rejects file-type with our error where it would have guessed', async () => {
    // It looks inside a gzip for a tar, and takes any failure there to mean that there is none.
    const headerWithComment = Buffer.from('1f8b0810000000000003', 'hex');
    const bytes = Buffer.concat([headerWithComment, Buffer.alloc(MIB, 'c')]);
    const tokenizer = toTokenizer(await remote.open(bytes));
    remote.server.faults = { status: 403 };
    expect(await rejection(fileTypeFromTokenizer(tokenizer))).to.be.instanceOf(HttpStatusError);
  });

  it('frees the request and gives the reason when its signal aborts', async () => {
    const controller = new AbortController();
    const tokenizer = toTokenizer(await remote.open(wave), { abortSignal: controller.signal });
    remote.server.faults = () => {
      controller.abort(new Error('Enough.'));
      return { delay: Infinity };
    };
    expect(await rejection(parseFromTokenizer(tokenizer))).to.equal(controller.signal.reason);
  });
});
