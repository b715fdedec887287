import { execFile } from 'node:child_process';
import { resolve } from 'node:path';

export interface Outcome {
  code: number | string;
  stdout: string;
  stderr: string;
}

/** Runs a built example as its user would. */
export function runExample(name: string, ...args: string[]): Promise<Outcome> {
  const script = resolve(`packages/examples/dist/${name}.js`);
  return new Promise((done) => {
    execFile(process.execPath, [script, ...args], (error, stdout, stderr) =>
      done({ code: error ? (error.code ?? 'killed') : 0, stdout, stderr }),
    );
  });
}
