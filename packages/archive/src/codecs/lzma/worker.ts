// The thread of threaded.ts.
import {
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  workerData,
} from 'node:worker_threads';
import { runLzma } from './run.js';

export interface WorkerData {
  readonly properties: Uint8Array;
  readonly size: number;
  /** One shared number: how many messages have been answered. */
  readonly answers: Int32Array;
}

/** A request for input, a chunk of output, or the end. */
export type Message = 'read' | Uint8Array | 'done';

const { properties, size, answers } = workerData as WorkerData;
const port = parentPort as MessagePort;

function sendAndWait(message: Message): void {
  const before = Atomics.load(answers, 0);
  port.postMessage(message);
  while (Atomics.load(answers, 0) === before) Atomics.wait(answers, 0, before);
}

function read(): Uint8Array | undefined {
  sendAndWait('read');
  const piece = receiveMessageOnPort(port)?.message as Uint8Array;
  return piece.length > 0 ? piece : undefined;
}

runLzma(properties, size, { read, write: sendAndWait });
sendAndWait('done');
