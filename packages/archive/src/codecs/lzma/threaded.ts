// LZMA in flat memory. The decoder runs on a thread, which stops after each message until it is answered.
import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { ChunkReader } from '../../chunk-reader.js';
import type { Job } from '../decoder.js';
import { decodeLzma as decodeAtOnce } from './at-once.js';
import { readProperties } from './properties.js';
import type { Message, WorkerData } from './worker.js';

/** This much is decoded in about the time that a thread takes to start. */
const SHORT_BYTES = 1024 * 1024;
const PIECE_BYTES = 64 * 1024;

export async function* decodeLzma(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  const { size = 0, compressedSize = 0 } = job;
  if (Math.max(size, compressedSize) <= SHORT_BYTES) return yield* decodeAtOnce(input, job);

  const workerData: WorkerData = {
    properties: await readProperties(input, job),
    size,
    answers: new Int32Array(new SharedArrayBuffer(4)),
  };
  const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData, execArgv: [] });
  try {
    for await (const [message] of on(worker, 'message') as AsyncIterable<[Message]>) {
      if (message === 'done') return;
      // A stream that is dropped half-way must not keep the process alive.
      worker.unref();
      if (message === 'read') worker.postMessage(await input.read(PIECE_BYTES));
      else yield message;
      worker.ref();
      Atomics.add(workerData.answers, 0, 1);
      Atomics.notify(workerData.answers, 0);
    }
  } finally {
    await worker.terminate();
  }
}
