import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { openZip } from '@core/archive';
import {
  BaseSource,
  fromBytes,
  NoContentLengthError,
  open,
  ReadSeekerError,
  SourceWrapper,
} from '@core/readseeker';
import { fromShared, shareSource } from '@core/sync';
import { assertBytes, bytesAt, collect, content, seededRandom, useServer } from '@core/testing';
import { expect } from 'chai';
import yazl from 'yazl';
import { runProgram, Thread, useThread } from './support.js';

const KiB = 1024;
const MiB = 1024 * KiB;

/** Gives `content`, after `before` has seen the range. It lists the ranges that it was asked for. */
class Recorder extends BaseSource {
  readonly ranges: number[][] = [];

  constructor(
    readonly size: number,
    readonly before: (signal: AbortSignal) => unknown = () => {},
  ) {
    super();
  }

  protected async *chunks(start: number, end: number, signal: AbortSignal) {
    this.ranges.push([start, end]);
    await this.before(signal);
    for (let at = start; at < end; at += 100_000) yield content(at, Math.min(at + 100_000, end));
  }
}

/** Each read's bytes, or its error. */
const readAll = async ({ fromShared, read, failure }, handle, reads) => {
  const file = fromShared(handle);
  const results: unknown[] = [];
  for (const [offset, length] of reads) {
    const outcome = await failure(() => read(file, offset, length));
    results.push(outcome.returned ?? outcome);
  }
  file.close();
  return results;
};

describe('shareSource and fromShared', () => {
  const run = useThread();
  let server;
  useServer((started) => (server = started));

  async function readThrough(source, reads) {
    using shared = shareSource(source);
    return await run(readAll, shared, reads);
  }

  it('gives the right bytes for any reads, to several threads at once', async () => {
    const size = 2 * MiB + 123;
    using shared = shareSource(new Recorder(size, () => sleep(0)));
    const other = new Thread();
    const check = async (runner, seed: number) => {
      const random = seededRandom(seed);
      const lengths = [0, 1, 4095, 4096, 4097, 65_535, 65_536, 256 * KiB, 256 * KiB + 1, 512 * KiB];
      let end = 0;
      const reads = Array.from({ length: 100 }, () => {
        const offset = random.pick([end, end, random.below(size), size - random.below(5000)]);
        const length = random.pick(lengths);
        end = Math.min(size, offset + length);
        return [offset, length, end];
      });
      const results = await runner(readAll, shared, reads);
      for (const [index, [start, , end]] of reads.entries())
        assertBytes(results[index], content(start, end));
    };
    await Promise.all([check(run, 1), check(other.run.bind(other), 2)]).finally(() =>
      other.worker.terminate(),
    );
  });

  it('keeps the contract at the ends of a file, of any size', async () => {
    for (const size of [0, 5000, Number.MAX_SAFE_INTEGER]) {
      const last = Math.max(0, size - 3);
      const source = size > 0 ? new Recorder(size) : fromBytes(new Uint8Array());
      const [tail, atEnd, ...refused] = await readThrough(
        source,
        [last, size, size + 1, -1, 0.5].map((at) => [at, 10]),
      );
      assertBytes(tail, content(last, size));
      expect(atEnd).to.have.length(0);
      for (const { classes } of refused) expect(classes).to.include('InvalidRangeError');
    }
  });

  it('fills any kind of buffer, and nothing around it', async () => {
    using shared = shareSource(new Recorder(100));
    const filled = await run(({ fromShared }, handle) => {
      const file = fromShared(handle);
      const memory = new SharedArrayBuffer(12);
      file.readAt(new Int16Array(memory, 2, 1), 0);
      file.readAt(new DataView(memory, 6, 4), 98n);
      return new Uint8Array(memory);
    }, shared);
    expect([...filled]).to.eql([0, 0, ...content(0, 2), 0, 0, ...content(98, 100), 0, 0, 0, 0]);
  });

  it('asks for one page for a lone read, more for a run, and nothing twice', async () => {
    const source = new Recorder(100 * MiB);
    await readThrough(source, [
      [50 * MiB + 5, 9],
      [10 * MiB, 1],
      [50 * MiB, 4096],
    ]);
    expect(source.ranges.splice(0)).to.eql(
      [50 * MiB, 10 * MiB].map((start) => [start, start + 4096]),
    );

    const interleaved = Array.from({ length: 1024 }, (_, index) => [
      (index % 2) * MiB + (index >> 1) * KiB,
      KiB,
    ]);
    await readThrough(source, [...interleaved, ...interleaved]);
    expect(source.ranges.length).to.be.below(30);
  });

  it('makes one request of a read that is many times the shared buffer', async () => {
    await using file = await open(server.url(`/f?size=${5 * MiB}`), { size: 5 * MiB });
    const [bytes] = await readThrough(file, [[7, 4 * MiB]]);
    assertBytes(bytes, content(7, 7 + 4 * MiB));
    expect(server.ranges).to.eql([`bytes=7-${6 + 4 * MiB}`]);
  });

  it("reads a zip's entry through a wrapper that changes bytes", async () => {
    const writer = new yazl.ZipFile();
    writer.addBuffer(Buffer.from(content(0, 400_000)), 'data', { compress: false });
    writer.end();
    await using zip = await openZip(
      await open(server.put('/a.zip', await collect(writer.outputStream as never))),
    );
    class Flipped extends SourceWrapper {
      protected override async *chunks(start: number, end: number, signal: AbortSignal) {
        for await (const chunk of super.chunks(start, end, signal))
          yield chunk.map((byte) => ~byte);
      }
    }
    const entry = await (await zip.get('data'))!.source();
    const [small, large] = await readThrough(new Flipped(entry), [
      [5, 5],
      [9, 300_000],
    ]);
    assertBytes(
      small,
      content(5, 10).map((byte) => ~byte),
    );
    assertBytes(
      large,
      content(9, 300_009).map((byte) => ~byte),
    );
  });

  it('passes on whatever a source throws', async () => {
    const cyclic = Object.assign(new RangeError('\0'.repeat(MiB)), { code: 'MINE', big: 1n });
    cyclic.cause = cyclic;
    class Corrupt extends ReadSeekerError {
      override readonly name = 'Corrupt';
      override readonly code = 'ERR_CORRUPT';
    }
    const thrown = [
      cyclic,
      new Corrupt('żółć'),
      'text',
      undefined,
      Object.create(null),
      AbortSignal.abort().reason,
    ];
    const source = new Recorder(10, () => Promise.reject(thrown[source.ranges.length - 1]));
    const [long, own, text, nothing, bare, aborted] = await readThrough(
      source,
      thrown.map(() => [0, 1]),
    );
    expect(long).to.deep.nested.include({
      classes: ['RangeError'],
      code: 'MINE',
      'cause.code': 'MINE',
    });
    expect(own).to.deep.include({
      classes: ['ReadSeekerError'],
      name: 'Corrupt',
      code: 'ERR_CORRUPT',
      message: 'żółć',
    });
    expect([text.message, nothing.name, bare.name, aborted.name]).to.eql([
      'text',
      'Error',
      'Error',
      'AbortError',
    ]);
  });

  it('throws for a source that ends early, or fails after its last byte', async () => {
    const short = {
      size: MiB,
      readAt: async () => 1,
      async *range() {
        yield content(0, 300_000);
      },
    };
    for (const { name } of await readThrough(short, [
      [0, 10],
      [0, MiB],
    ]))
      expect(name).to.equal('UnexpectedEofError');
    const checked = {
      ...short,
      async *range() {
        yield content(0, MiB);
        throw new Error('Bad checksum.');
      },
    };
    expect(await readThrough(checked, [[0, MiB]])).to.have.nested.property(
      '0.message',
      'Bad checksum.',
    );
  });

  for (const what of ['source', 'handle']) {
    it(`ends a read under way, and frees it, when the ${what} is closed`, async () => {
      let aborted;
      const source = new Recorder(MiB, (signal) => {
        if (source.ranges.length === 1) return;
        aborted = once(signal, 'abort');
        void (what === 'source' ? source : shared).close();
        return aborted;
      });
      const shared = shareSource(source);
      const [, during, after] = await run(readAll, shared, [
        [0, 1],
        [9999, 1],
        [0, 1],
      ]);
      for (const { classes } of [during, after]) expect(classes).to.include('ClosedError');
      await aborted;
    });
  }

  it('leaves the source open, and lets a closed reader make room for another', async () => {
    const source = new Recorder(10);
    const shared = shareSource(source, { maxReaders: 1 });
    const errors = await run(async ({ fromShared, failure }, handle) => {
      const first = fromShared(handle);
      const full = await failure(() => fromShared(handle));
      first.close();
      const second = fromShared(handle);
      first.close();
      const stillFull = await failure(() => fromShared(handle));
      second.close();
      return [full, stillFull];
    }, shared);
    for (const { message } of errors) expect(message).to.include('maxReaders');
    shared.close();
    expect(await bytesAt(source, 0, 10)).to.have.length(10);
  });

  it('serves by polling where there is no Atomics.waitAsync', async () => {
    const { waitAsync } = Atomics as never;
    Object.assign(Atomics, { waitAsync: undefined });
    const reading = readThrough(new Recorder(MiB), [
      [5, 5],
      [0, MiB],
    ]);
    const [small, large] = await reading.finally(() => Object.assign(Atomics, { waitAsync }));
    assertBytes(small, content(5, 10));
    assertBytes(large, content(0, MiB));
  });

  it('gives the right bytes once its pages have been overwritten, also by a read that failed', async () => {
    const source = new (class extends Recorder {
      protected override async *chunks(start: number, end: number, signal: AbortSignal) {
        const isLast = this.ranges.length === 19;
        for await (const chunk of super.chunks(start, end, signal)) {
          yield chunk;
          if (isLast && (start += chunk.length) > end - 500_000) throw new Error('Failed.');
        }
      }
    })(100 * MiB);
    using shared = shareSource(source);
    const samples = await run(async ({ fromShared, read, failure }, handle) => {
      const file = fromShared(handle);
      const starts = Array.from({ length: 20 }, (_, index) => index * 5_000_001);
      for (const start of starts) await failure(() => read(file, start, 2_000_000));
      const samples = [...starts.slice(0, 19).reverse(), starts[19]].flatMap((start) => [
        start + 1_999_000,
        start + 1_000_000,
        start,
      ]);
      return samples.map((start) => [start, read(file, start, 1000)]);
    }, shared);
    for (const [start, bytes] of samples) assertBytes(bytes, content(start, start + 1000));
    expect(source.ranges.length).to.be.within(30, 40);
  });

  it('refuses what could never work', async () => {
    using shared = shareSource(new Recorder(10));
    expect(() => fromShared(structuredClone(shared))).to.throw(TypeError, 'shares itself');
    expect(() => fromShared(JSON.parse(JSON.stringify(shared)))).to.throw(TypeError, '`handle`');
    expect(() => shareSource(Promise.resolve() as never)).to.throw(TypeError, '`source`');
    await using lazy = await open(server.url(), { lazy: true });
    expect(() => shareSource(lazy)).to.throw(NoContentLengthError);
  });

  it('waits for a slow source for longer than threadTimeout, and never takes a late answer for the next', async () => {
    const blocked = new Int32Array(new SharedArrayBuffer(4));
    const source = new Recorder(
      MiB,
      () => source.ranges.length === 1 && Atomics.wait(blocked, 0, 0),
    );
    using shared = shareSource(source, { threadTimeout: 200 });
    const { timedOut, next } = await run(
      async ({ fromShared, read, failure }, handle, blocked) => {
        const file = fromShared(handle);
        const timedOut = await failure(() => read(file, 0, 10));
        Atomics.store(blocked, 0, 1);
        Atomics.notify(blocked, 0);
        // On a busy machine the other thread may be late again.
        for (;;) {
          const { returned: next } = await failure(() => read(file, 500_000, 10));
          if (next) return { timedOut, next };
        }
      },
      shared,
      blocked,
    );
    expect(timedOut).to.include({ name: 'ClosedError' });
    assertBytes(next, content(500_000, 500_010));

    using slow = shareSource(new Recorder(10, () => sleep(2500)), { threadTimeout: 2000 });
    assertBytes((await run(readAll, slow, [[0, 10]]))[0], content(0, 10));
  });

  for (const [death, threadTimeout] of [
    ['exits', Infinity],
    ['throws', Infinity],
    ['is terminated', 300],
  ] as const) {
    it(`throws when the serving thread ${death} in the middle of a read`, async () => {
      const serving = new Thread();
      serving.worker.on('error', () => {});
      const handle = await serving.run(
        ({ shareSource }, death, threadTimeout) => {
          const readAt = () =>
            new Promise(() => {
              if (death === 'exits') process.exit();
              if (death === 'throws')
                setImmediate(() => {
                  throw new Error('Uncaught.');
                });
            });
          return shareSource({ size: 10, readAt }, { threadTimeout });
        },
        death,
        threadTimeout,
      );
      const reading = run(readAll, handle, [
        [0, 1],
        [0, 1],
      ]);
      if (death === 'is terminated') await sleep(50).then(() => serving.worker.terminate());
      for (const { classes } of await reading) expect(classes).to.include('ClosedError');
    });
  }

  it('keeps a worker that shares alive for the main thread, and then no process', async () => {
    const program = `
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      import { fromBytes } from '@core/readseeker';
      import { fromShared, shareSource } from '@core/sync';
      shareSource(fromBytes(Buffer.from('never closed')));
      const worker = new Worker(\`
        Promise.all([import('@core/readseeker'), import('@core/sync')]).then(([core, sync]) =>
          require('node:worker_threads').parentPort.postMessage(sync.shareSource(core.fromBytes(Buffer.from('shared')))));
      \`, { eval: true, execArgv: [] });
      const file = fromShared((await once(worker, 'message'))[0]);
      await new Promise((resolve) => setTimeout(resolve, 100));
      const bytes = Buffer.alloc(file.size);
      file.readAt(bytes, 0);
      console.log(String(bytes));
      worker.unref();`;
    expect(await runProgram(program)).to.equal('shared');
  });
});
