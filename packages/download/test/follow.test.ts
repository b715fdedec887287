import { type FollowOptions, follow } from '@core/download/follow';
import { ContentHasChangedError, InvalidRangeError, NetworkError } from '@core/readseeker';
import {
  assertBytes,
  collect,
  content,
  type Fault,
  quirks,
  type RangeServer,
  rejection,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { offlineAt } from './setup.js';

describe('follow', () => {
  let server: RangeServer;
  useServer((started) => (server = started));

  /** Gives the log new content and new validators, as an append does. */
  function serve(bytes: Uint8Array | string): string {
    server.replace();
    return server.put('/log', Buffer.from(bytes));
  }
  const text = async (options: FollowOptions, url = server.url('/log')) =>
    Buffer.from(await collect(follow(url, { stopAtEnd: true, ...options }))).toString();

  /** Follows the log until `length` bytes have come. Each step runs before one request is answered. */
  async function watch(
    steps: (() => Fault | string | void)[],
    length: number,
    options: FollowOptions = {},
  ) {
    server.faults = () => {
      const fault = steps.shift()?.();
      return typeof fault === 'object' ? fault : {};
    };
    let bytes = Buffer.alloc(0);
    try {
      const chunks = follow(server.url('/log'), { interval: 1, retryDelay: 1, ...options });
      for await (const chunk of chunks) {
        bytes = Buffer.concat([bytes, chunk]);
        chunk.fill(0);
        if (bytes.length >= length) break;
      }
      return { bytes };
    } catch (error) {
      return { bytes, error };
    }
  }
  const growTo = (size: number, fault?: Fault) => () => {
    serve(content(0, size));
    return fault;
  };

  it('gives each appended byte once, with one small request for each poll', async () => {
    const sizes = [0, 0, 10, 5000, 5000, 5000, 5001];
    const { bytes } = await watch(
      sizes.map((size) => growTo(size)),
      5001,
    );
    assertBytes(bytes, content(0, 5001));
    expect(server.log.map(({ bytesSent }) => bytesSent)).to.deep.equal([
      0, 0, 10, 5000, 1024, 1024, 1025,
    ]);
    expect(server.connections).to.equal(1);
  });

  for (const [options, expected] of [
    [{}, 'a\nb\n\nc\n'],
    [{ start: 2 }, 'b\n\nc\n'],
    [{ start: 2n }, 'b\n\nc\n'],
    [{ start: 7 }, ''],
    [{ start: -3 }, '\nc\n'],
    [{ start: -100 }, 'a\nb\n\nc\n'],
    [{ start: 'end' }, ''],
    [{ lines: 0 }, ''],
    [{ lines: 1 }, 'c\n'],
    [{ lines: 3 }, 'b\n\nc\n'],
    [{ lines: 10 }, 'a\nb\n\nc\n'],
  ] as const) {
    it(`starts at ${Object.entries(options).flat().join(' ') || 0}`, async () => {
      serve('a\nb\n\nc\n');
      expect(await text(options)).to.equal(expected);
      serve('');
      if (!('start' in options)) expect(await text(options)).to.equal('');
    });
  }

  it('finds many last lines of a file that grows meanwhile, and an unfinished one', async () => {
    const lines = Array.from({ length: 50_000 }, (_, index) => `line ${index}`);
    serve(lines.join('\n'));
    server.inject({});
    server.faults = () => void serve(`${lines.join('\n')} goes on`);
    expect(await text({ lines: 5000 })).to.equal(`${lines.slice(-5000).join('\n')} goes on`);
    expect(server.bytesSent).to.be.below(150_000);
  });

  it('follows the end of a file beyond 4 GiB', async () => {
    const size = 5 * 2 ** 30;
    const chunks = follow(server.url(`/big?size=${size}`), { start: -10, stopAtEnd: true });
    assertBytes(await collect(chunks), content(size - 10, size));
  });

  it('goes on through cuts and caps while the file grows', async () => {
    const steps = [
      growTo(3000, { cut: { after: 2000, by: 'end' } }),
      growTo(4000),
      growTo(5000, { cut: { after: 500, by: 'end' } }),
      growTo(6000, { cap: 1500 }),
      growTo(7000, { cap: 100 }),
      growTo(9000),
    ];
    assertBytes((await watch(steps, 9000)).bytes, content(0, 9000));
  });

  for (const fault of [{ reset: true }, { status: 502 }, { status: 404 }]) {
    it(`waits through ${JSON.stringify(fault)}, and says so`, async () => {
      const waits: number[] = [];
      const onEvent = (event) => event.type === 'waiting' && waits.push(event.waited);
      const steps = [growTo(3000), growTo(4000, fault), growTo(4000, fault), growTo(4000, fault)];
      const { bytes } = await watch(steps, 4000, { retries: 1, onEvent });
      assertBytes(bytes, content(0, 4000));
      expect(waits[0]).to.equal(0);
    });
  }

  it('waits through an outage that begins once it has found its start', async () => {
    const steps = [growTo(3000), growTo(3000, { status: 404 }), growTo(3000)];
    assertBytes((await watch(steps, 10, { start: -10 })).bytes, content(2990, 3000));
  });

  it('waits while the name of a server that has answered is unknown', async () => {
    const steps = [growTo(10), growTo(20)];
    assertBytes((await watch(steps, 20, { fetch: offlineAt(2) })).bytes, content(0, 20));
  });

  it('gives up on an outage after outageTimeout', async () => {
    const outage = Array.from({ length: 100 }, () => () => ({ reset: true }));
    const { error } = await watch([growTo(10), ...outage], 11, { outageTimeout: 10 });
    expect(error).to.be.instanceOf(NetworkError);
  });

  it('fails at once for a file that was never there, and when access ends', async () => {
    server.faults = { status: 404 };
    expect(await rejection(text({}))).to.include({ status: 404 });
    const { error } = await watch([growTo(10), () => ({ status: 401 })], 11);
    expect(error).to.include({ status: 401 });
  });

  const rotations = {
    'is emptied': new Uint8Array(0),
    'loses its last byte': content(0, 2999),
    'is replaced by a shorter one': content(0, 100, 1),
    'is replaced by one as long': content(0, 3000, 1),
    'is replaced by a longer one': content(0, 9000, 1),
  };
  for (const [title, rotated] of Object.entries(rotations)) {
    for (const when of ['between polls', 'during a cut']) {
      it(`throws, with no byte of the new file, if it ${title} ${when}`, async () => {
        const cut = growTo(4000, { cut: { after: 3000, by: 'end' } });
        const steps = [when === 'during a cut' ? cut : growTo(3000), () => serve(rotated)];
        const { bytes, error } = await watch(steps, Infinity);
        expect(error).to.be.instanceOf(ContentHasChangedError);
        assertBytes(bytes, content(0, 3000));
      });
    }
  }

  const pastTheEnd: Record<string, Fault> = {
    500: { status: 500 },
    400: { status: 400 },
    'a reset': { reset: true },
  };
  for (const [answer, fault] of Object.entries(pastTheEnd)) {
    for (const size of answer === '500' ? [0, 100] : [100]) {
      it(`sees a rotation to ${size} bytes where a range past the end gets ${answer}`, async () => {
        const url = serve(content(0, 3000));
        const chunks = follow(url, { interval: 1, retryDelay: 1, start: 2999 });
        const iterator = chunks[Symbol.asyncIterator]();
        await iterator.next();
        serve(content(0, size, 1));
        server.faults = ({ range }) => (Number(/\d+/.exec(range ?? '')?.[0]) >= size ? fault : {});
        expect(await rejection(iterator.next())).to.be.instanceOf(ContentHasChangedError);
      });
    }
  }

  describe('behind a cache with stale copies', () => {
    const staleCopy =
      (bytes: Uint8Array, date: string | null = 'Sun, 31 Dec 2023 00:00:00 GMT') =>
      (): Fault => {
        server.put('/log', bytes);
        return { headers: { etag: '"stale"', 'last-modified': date } };
      };

    for (const size of [0, 100, 2500]) {
      for (const count of [1, 5]) {
        it(`takes ${count} older answers of ${size} bytes for no rotation`, async () => {
          const stale = Array.from({ length: count }, () => staleCopy(content(0, size)));
          const { bytes, error } = await watch([growTo(3000), ...stale, growTo(4000)], 4000);
          expect(error).to.equal(undefined);
          assertBytes(bytes, content(0, 4000));
        });
      }
    }

    it('knows the date from finding its start', async () => {
      const stale = staleCopy(content(0, 2500));
      const steps = [growTo(3000), stale, stale, stale, growTo(4000)];
      assertBytes((await watch(steps, 1000, { start: 'end' })).bytes, content(3000, 4000));
    });

    it('asks again before it believes a shorter answer with no date', async () => {
      const stale = staleCopy(content(0, 2500), null);
      const steps = [growTo(3000), stale, stale, growTo(3500), stale, stale, growTo(4000)];
      assertBytes((await watch(steps, 4000)).bytes, content(0, 4000));
    });

    it('does not go back to the file from before a rotation', async () => {
      const [old, rotated] = [content(0, 3000), content(0, 5000, 1)];
      const rotate = (size: number) => () => serve(rotated.subarray(0, size));
      const stale = staleCopy(old);
      const steps = [growTo(3000), rotate(4000), stale, rotate(4000), stale, stale, rotate(5000)];
      let rotations = 0;
      const { bytes } = await watch(steps, 8000, { onRotation: () => rotations++ });
      assertBytes(bytes, Buffer.concat([old, rotated]));
      expect(rotations).to.equal(1);
    });

    it('still sees other bytes under an older date', async () => {
      const restored = staleCopy(content(0, 4000, 1));
      const { error } = await watch([growTo(3000), restored, restored, growTo(4000)], 4000);
      expect(error).to.be.instanceOf(ContentHasChangedError);
    });
  });

  it('notices a rotation before it has given any byte', async () => {
    const steps = [growTo(3000), () => serve(content(0, 9000, 1))];
    const { bytes, error } = await watch(steps, 1, { start: 3000 });
    expect(error).to.be.instanceOf(ContentHasChangedError);
    expect(bytes).to.have.lengthOf(0);
  });

  for (const name of ['echoedSize', 'oneByteShort', 'looseLabel', 'labelPastEnd'] as const) {
    it(`reads from an offset on a server with the quirk ${name}`, async () => {
      serve(`${'x'.repeat(200_000)}end`);
      server.faults = quirks[name]();
      expect(await text({ start: 200_000 })).to.equal('end');
      expect(await text({ start: -3 })).to.equal('end');
    });
  }

  it('needs singleRequest for a server without ranges', async () => {
    serve(`${'x'.repeat(200_000)}end`);
    server.faults = { ignoreRange: true };
    expect(String(await rejection(text({ start: -3 })))).to.include('singleRequest');
    expect(await text({ start: -3, singleRequest: true })).to.equal('end');
  });

  it('stops waiting for the next poll when it is aborted', async () => {
    serve('a');
    const controller = new AbortController();
    const chunks = follow(server.url('/log'), { interval: 2 ** 40, signal: controller.signal });
    const iterator = chunks[Symbol.asyncIterator]();
    await iterator.next();
    setTimeout(() => controller.abort('stop'), 20);
    expect(await rejection(iterator.next())).to.equal('stop');
    expect(server.log).to.have.lengthOf(1);
  });

  it('refuses bad options before it asks anything', async () => {
    for (const options of [{ interval: -1 }, { lines: 1.5 }, { start: 0, lines: 1 }]) {
      expect(await rejection(text(options))).to.be.instanceOf(TypeError);
    }
    expect(await rejection(text({ start: 0.5 }))).to.be.instanceOf(InvalidRangeError);
    expect(server.log).to.have.lengthOf(0);
  });
});
