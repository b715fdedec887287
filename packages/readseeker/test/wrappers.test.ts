import {
  ClosedError,
  fromBytes,
  open,
  ProtocolError,
  ReadSeeker,
  readBytes,
  SourceWrapper,
} from '@core/readseeker';
import { asBytes, borrow, identify } from '@core/readseeker/internal';
import {
  assertBytes,
  bytesAt,
  collect,
  content,
  describeOpenSource,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { expectError, FAR } from './helpers.js';

function flip(bytes) {
  const flipped = new Uint8Array(bytes);
  for (let at = 0; at < flipped.length; at++) flipped[at] ^= 0xff;
  return flipped;
}

async function* flipAll(chunks) {
  for await (const chunk of chunks) yield flip(chunk);
}

async function flipInPlace(buffer, reading) {
  const count = await reading;
  const bytes = ArrayBuffer.isView(buffer)
    ? new Uint8Array(buffer.buffer, buffer.byteOffset, count)
    : new Uint8Array(buffer, 0, count);
  bytes.set(flip(bytes));
  return count;
}

const withChunks = (Base) =>
  class extends Base {
    chunks(start, end, signal) {
      return flipAll(super.chunks(start, end, signal));
    }
  };

const watching = {
  readAt: class extends SourceWrapper {
    readAt(buffer, offset, options) {
      return super.readAt(buffer, offset, options);
    }
  },
  chunks: class extends SourceWrapper {
    chunks(start, end, signal) {
      return super.chunks(start, end, signal);
    }
  },
};

const withReadAt = (Base) =>
  class extends Base {
    readAt(buffer, offset, options) {
      return flipInPlace(buffer, super.readAt(buffer, offset, options));
    }
  };

async function* byPieces(start, end, readAt) {
  for (; start < end; start += 100_000) {
    const piece = new Uint8Array(Math.min(100_000, end - start));
    yield flip(piece.subarray(0, await readAt(piece, start)));
  }
}

async function fill(buffer, offset, range) {
  const bytes = asBytes(buffer, 'buffer');
  const read = await collect(range(Number(offset), Number(offset) + bytes.length));
  bytes.set(flip(read));
  return read.length;
}

const FLIPPERS = {
  'chunks, over a class that watches readAt': withChunks(watching.readAt),
  'readAt, over a class that watches chunks': withReadAt(watching.chunks),
  'both, over a class that watches chunks': class extends watching.chunks {
    readAt(buffer, offset, options) {
      return flipInPlace(buffer, super.readAt(buffer, offset, options));
    }
    chunks(start, end, signal) {
      return flipAll(super.chunks(start, end, signal));
    }
  },
  'chunks, by super.readAt': class extends SourceWrapper {
    chunks(start, end) {
      return byPieces(start, end, (piece, at) => super.readAt(piece, at));
    }
  },
  'chunks, by this.readAt': class extends SourceWrapper {
    chunks(start, end, signal) {
      return byPieces(start, end, (piece, at) => this.readAt(piece, at, { signal }));
    }
  },
  'readAt, by super.range': class extends SourceWrapper {
    readAt(buffer, offset, options) {
      return fill(buffer, offset, (start, end) => super.range(start, end, options));
    }
  },
  'readAt, by this.range': class extends SourceWrapper {
    async readAt(buffer, offset, options) {
      await Promise.resolve();
      return fill(buffer, offset, (start, end) => this.range(start, end, options));
    }
  },
  chunks: withChunks(SourceWrapper),
  range: class extends SourceWrapper {
    range(start, end, options) {
      return flipAll(super.range(start, end, options));
    }
  },
  readAt: class extends SourceWrapper {
    readAt(buffer, offset, options) {
      return flipInPlace(buffer, super.readAt(buffer, offset, options));
    }
  },
  'readAt and range': class extends SourceWrapper {
    readAt(buffer, offset, options) {
      return flipInPlace(buffer, super.readAt(buffer, offset, options));
    }
    range(start, end, options) {
      return flipAll(super.range(start, end, options));
    }
  },
  'chunks, as a field': class extends SourceWrapper {
    chunks = (start, end, signal) => flipAll(this.source.range(start, end, { signal }));
  },
  'chunks, in a ReadSeeker': withChunks(ReadSeeker),
  'chunks, under a subclass that watches readAt': class extends withChunks(SourceWrapper) {
    readAt(buffer, offset, options) {
      return super.readAt(buffer, offset, options);
    }
  },
};

describe('a wrapper', () => {
  let server;
  useServer((started) => (server = started));
  const RANGES = [100_000, 300_000].map((start) => ({ start, end: start + 10 }));
  const takesLists = (source) => source.requestRanges(RANGES, async () => {});

  for (const [name, Flipper] of Object.entries(FLIPPERS)) {
    if (!name.includes(','))
      describeOpenSource(
        `one that overrides ${name}`,
        (bytes) => new Flipper(fromBytes(flip(bytes))),
      );

    it(`that overrides ${name} gives its own bytes by every way of reading`, async () => {
      await using source = new Flipper(await open(server.url()));
      const expected = flip(content(FAR, FAR + 100));
      assertBytes(await bytesAt(source, FAR, 100), expected);
      assertBytes(await readBytes(source, FAR, FAR + 100), expected);
      assertBytes(await collect(source.range(FAR, FAR + 100)), expected);
      await using cursor = new ReadSeeker(borrow(source));
      const buffer = new Uint8Array(100);
      cursor.seek(FAR);
      await cursor.readFull(buffer);
      assertBytes(buffer, expected);
      expect(await takesLists(cursor)).to.equal(false);
      expect(cursor.remoteInfo.refusesLists).to.equal(true);
      expect(await identify(cursor)).to.include({ doubt: 'wrapper' });
    });
  }

  it('that overrides no way of reading still gets range lists, and the same identity', async () => {
    const file = await open(server.url());
    await using source = new (class extends SourceWrapper {})(file);
    expect(await takesLists(source)).to.equal(true);
    expect(await identify(source))
      .to.eql(await identify(file))
      .and.include({ variant: '' });
  });

  it('that only shortens the size is not read past it', async () => {
    class Short extends SourceWrapper {
      get size() {
        return 10;
      }
    }
    assertBytes(await bytesAt(new Short(fromBytes(content(0, 100))), 5, 20), content(5, 10));
  });

  it('is refused where a call of super would skip a class, or where it gives too much', async () => {
    const Skipping = withChunks(withReadAt(watching.chunks));
    await expectError(bytesAt(new Skipping(fromBytes(content(0, 9))), 0, 1), TypeError, /same way/);
    class Aligned extends SourceWrapper {
      chunks(start, end, signal) {
        return super.chunks(start - (start % 16), end, signal);
      }
    }
    await expectError(collect(new Aligned(fromBytes(content(0, 99))).range(20, 30)), ProtocolError);
  });

  it('shares an identity only with one that names the same transform', async () => {
    await using file = await open(server.url());
    const variant = async (options) => (await identify(new FLIPPERS.chunks(file, options))).variant;
    const variants = [
      await variant({ keepsBytes: true }),
      await variant({ transform: 'a' }),
      await variant({ transform: 'b' }),
      await variant({ transform: 'a' }),
    ];
    expect(variants[0]).to.equal('');
    expect(variants.map((each) => variants.indexOf(each))).to.eql([0, 1, 2, 1]);
  });

  it('that borrows closes on its signal, and leaves the source open', async () => {
    await using source = fromBytes(content(0, 100));
    const controller = new AbortController();
    const view = borrow(source, controller.signal);
    controller.abort(new ClosedError('Done.'));
    await expectError(bytesAt(view, 0, 1), ClosedError, /Done/);
    assertBytes(await bytesAt(source, 0, 10), content(0, 10));
  });
});
