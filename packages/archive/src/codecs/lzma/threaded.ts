// LZMA in flat memory. The decoder runs on a thread, which stops after each message until it is answered.
import { on, once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Limiter, linkSignals, onAbort } from '@core/readseeker/internal';
import { type ChunkReader, copyInto } from '../../chunk-reader.js';
import type { Job } from '../decoder.js';
import { decodeLzma as decodeAtOnce } from './at-once.js';
import type { Message, Task } from './lzma-thread.js';
import { readProperties } from './properties.js';

/** This much is decoded in about the time that a thread takes to start. */
const SHORT_BYTES = 1024 * 1024;
const PIECE_BYTES = 64 * 1024;
const MAX_THREADS = 4;
/** A thread whose reader has taken nothing for so long is not worth waiting for. */
const STALL_MS = 500;

const places = new Limiter(MAX_THREADS);
/** For each thread that waits for its reader, since when. */
const pausedSince = new Map<Worker, number>();

export async function* decodeLzma(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  const { size = 0, compressedSize = 0, maxHeldBytes = 0, signal } = job;
  const length = Math.max(size, compressedSize);
  if (length <= SHORT_BYTES) return yield* decodeAtOnce(input, { ...job, maxHeldBytes: length });

  let hasPlace = await waitForPlace(signal);
  // An entry that is too long for memory gets a thread even without a place.
  const worker = hasPlace || length > maxHeldBytes ? await startThread() : undefined;
  const stop = async (): Promise<void> => {
    if (worker) pausedSince.delete(worker);
    await worker?.terminate();
    if (hasPlace) places.leave();
    hasPlace = false;
  };
  // A stream that is paused when its archive closes never comes to `finally`.
  const stopListening = onAbort(signal, () => void stop());
  try {
    if (worker) return yield* decodeOn(worker, input, job);
  } finally {
    stopListening();
    await stop();
  }
  yield* decodeAtOnce(input, job);
}

/** Gives up if all the threads are paused: their readers may be waiting for this very entry. */
async function waitForPlace(outer: AbortSignal | undefined): Promise<boolean> {
  const stall = new AbortController();
  const { signal, unlink } = linkSignals(stall.signal, outer);
  const timer = setInterval(() => {
    const stalled = [...pausedSince.values()].filter((since) => Date.now() - since >= STALL_MS);
    if (stalled.length >= MAX_THREADS) stall.abort();
  }, STALL_MS / 5);
  try {
    await places.enter(signal);
    return true;
  } catch {
    outer?.throwIfAborted();
    return false;
  } finally {
    clearInterval(timer);
    unlink();
  }
}

/** `undefined` if none starts, as in a bundle, which lacks the thread's file. */
async function startThread(): Promise<Worker | undefined> {
  try {
    const worker = new Worker(new URL('./lzma-thread.js', import.meta.url), { execArgv: [] });
    await once(worker, 'message');
    return worker;
  } catch {
    return undefined;
  }
}

async function* decodeOn(worker: Worker, input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  const { size = 0, signal } = job;
  const answers = new Int32Array(new SharedArrayBuffer(8));
  const piece = new Uint8Array(new SharedArrayBuffer(PIECE_BYTES));
  const task: Task = { properties: await readProperties(input, job), size, answers, piece };
  worker.postMessage(task);
  for await (const [message] of on(worker, 'message', { signal }) as AsyncIterable<[Message]>) {
    if (message === 'done') return;
    // A stream that is dropped half-way must not keep the process alive.
    worker.unref();
    if (message === 'read') {
      Atomics.store(answers, 1, await copyInto(piece, input.take(PIECE_BYTES)));
    } else {
      signal?.throwIfAborted();
      pausedSince.set(worker, Date.now());
      yield message;
      pausedSince.delete(worker);
    }
    worker.ref();
    Atomics.add(answers, 0, 1);
    Atomics.notify(answers, 0);
  }
}
