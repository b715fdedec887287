// The thread of threaded.ts. Its name is one that no file beside an application's bundle will have.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { runLzma } from './run.js';

export interface Task {
  readonly properties: Uint8Array;
  readonly size: number;
  /** Shared: how many messages have been answered, and the length of the latest piece of input. */
  readonly answers: Int32Array;
  /** Shared: that piece. Deno cannot take a message from the parent while the thread is busy. */
  readonly piece: Uint8Array;
}

/** A request for input, a chunk of output, or the end. */
export type Message = 'read' | Uint8Array | 'done';

const port = parentPort as MessagePort;

function run({ properties, size, answers, piece }: Task): void {
  const sendAndWait = (message: Message): void => {
    const before = Atomics.load(answers, 0);
    port.postMessage(message);
    while (Atomics.load(answers, 0) === before) Atomics.wait(answers, 0, before);
  };
  const read = (): Uint8Array | undefined => {
    sendAndWait('read');
    const length = Atomics.load(answers, 1);
    return length > 0 ? piece.subarray(0, length) : undefined;
  };
  runLzma(properties, size, { read, write: sendAndWait });
  sendAndWait('done');
}

port.once('message', run);
port.postMessage('ready');
