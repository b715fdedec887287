// Runs the jobs of `Thread`. It is plain JavaScript, so that it starts without a compiler.
import { parentPort } from 'node:worker_threads';
import * as core from '@core/readseeker';
import * as sync from '@core/sync';
import * as emscripten from '@core/sync/emscripten';
import * as sqlite from '@core/sync/sqlite';

/** An error as a message can carry it, with the names of the core's classes that it belongs to. */
function describe(error) {
  const classes = Object.entries({ ...core, TypeError, RangeError })
    .filter(([name, type]) => name.endsWith('Error') && type.prototype.isPrototypeOf(error))
    .map(([name]) => name);
  const { name, message, cause } = error;
  return { ...error, name, message, classes, cause: cause && describe(cause) };
}

const tools = {
  ...core,
  ...sync,
  ...sqlite,
  ...emscripten,
  /** Lasts from one job to the next. */
  kept: {},
  load: (name) => import(name),
  read(file, offset, length) {
    const bytes = new Uint8Array(length);
    return bytes.subarray(0, file.readAt(bytes, offset));
  },
  async failure(work) {
    try {
      return { returned: await work() };
    } catch (error) {
      return describe(error);
    }
  },
};

parentPort.on('message', ({ code, args }) => {
  // tsx wraps each named function in a call to `__name`.
  // oxlint-disable-next-line typescript/no-implied-eval
  const job = new Function('__name', `return ${code}`)((named) => named);
  Promise.resolve()
    .then(() => job(tools, ...args))
    .then(
      (value) => parentPort.postMessage({ value }),
      (error) => parentPort.postMessage({ error }),
    );
});
