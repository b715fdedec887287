import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';

/** A thread that may block, while the test's own serves it. */
export class Thread {
  readonly worker = new Worker(new URL('./thread.js', import.meta.url), {
    execArgv: [],
    stderr: true,
  });

  /** `job` is sent as text, so it can use nothing but the tools of thread.js and `args`. */
  async run(job: (tools, ...args) => unknown, ...args: unknown[]) {
    this.worker.postMessage({ code: String(job), args });
    const [{ value, error }] = await once(this.worker, 'message');
    if (error) throw error;
    return value;
  }
}

/** One thread for the enclosing suite. */
export function useThread(): Thread['run'] {
  let thread: Thread;
  before(() => (thread = new Thread()));
  after(() => thread.worker.terminate());
  return (job, ...args) => thread.run(job, ...args);
}

/** Runs a module as the main thread of a process, and resolves to what it prints once it has ended. */
export async function runProgram(code: string, ...args: string[]): Promise<string> {
  const flags = ['--input-type=module', '--eval', code];
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, ...args], {
    timeout: 50_000,
  });
  return stdout.trim();
}
