// The thread of threaded.ts. Its name is one that no file beside an application's bundle will have.
import { type MessagePort, parentPort, receiveMessageOnPort } from 'node:worker_threads';
import { runLzma } from './run.js';

export interface Task {
  readonly properties: Uint8Array;
  readonly size: number;
  /** One shared number: how many messages have been answered. */
  readonly answers: Int32Array;
}

/** A request for input, a chunk of output, or the end. */
export type Message = 'read' | Uint8Array | 'done';

const port = parentPort as MessagePort;

function run({ properties, size, answers }: Task): void {
  const sendAndWait = (message: Message): void => {
    const before = Atomics.load(answers, 0);
    port.postMessage(message);
    while (Atomics.load(answers, 0) === before) Atomics.wait(answers, 0, before);
  };
  const read = (): Uint8Array | undefined => {
    sendAndWait('read');
    const piece = receiveMessageOnPort(port)?.message as Uint8Array;
    return piece.length > 0 ? piece : undefined;
  };
  runLzma(properties, size, { read, write: sendAndWait });
  sendAndWait('done');
}

port.once('message', run);
port.postMessage('ready');
