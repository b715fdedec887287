import { Worker } from 'node:worker_threads';

const LIMIT_MS = 120_000;

const WATCHER = `
  const { parentPort } = require('node:worker_threads');
  const timer = setTimeout(() => {
    require('node:fs').writeSync(2, 'The event loop has not turned for ${LIMIT_MS} ms.\\n');
    process.kill(process.pid, 'SIGKILL');
  }, ${LIMIT_MS});
  parentPort.on('message', () => timer.refresh());`;

/** A loop of promises starves every timer of its thread, so only another thread can report it. */
export function watchForSpinning(): void {
  const watcher = new Worker(WATCHER, { eval: true, execArgv: [] });
  watcher.unref();
  setInterval(() => watcher.postMessage(null), 1000).unref();
}
