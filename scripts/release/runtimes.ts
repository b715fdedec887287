// Runs the tests on the later versions of Node, and the main job on Bun, Deno and by `require`.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { transform } from 'esbuild';
import { linkedProject, run, step } from './commands.js';
import { JOBS, jobSource, runJob } from './main-job.js';
import { installRuntime, NO_CALLS_HOME, NODE_VERSIONS } from './runtime-programs.js';
import { entries } from './workspace.js';

/** The flags keep each from installing packages, and Deno from all but loopback. */
const OTHER_RUNTIMES = [
  { name: 'bun', version: '1.5.0', args: ['--no-install'] },
  { name: 'deno', version: '2.9.6', args: ['run', '--cached-only', '--allow-net=127.0.0.1'] },
];

const cwd = linkedProject();
for (const job of JOBS) {
  const { code } = await transform(jobSource(job), { loader: 'ts', format: 'cjs' });
  writeFileSync(join(cwd, `${job}.cjs`), code);
  writeFileSync(join(cwd, `${job}.ts`), jobSource(job));
}

await step(
  `the main job, and every entry point, by require on Node ${process.version}`,
  async () => {
    for (const job of JOBS) await runJob([process.execPath, `${job}.cjs`], { cwd });
    const requires = entries.map(({ specifier }) => `require('${specifier}');`).join('');
    await run([process.execPath, '--input-type=commonjs', '--eval', requires], { cwd });
  },
);

for (const { name, version, args } of OTHER_RUNTIMES) {
  await step(`the main job on ${name} ${version}`, async () => {
    const program = await installRuntime(name, version);
    const env = { ...NO_CALLS_HOME, DENO_DIR: join(cwd, 'deno') };
    for (const job of JOBS) await runJob([program, ...args, `${job}.ts`], { cwd, env });
  });
}

for (const version of NODE_VERSIONS) {
  await step(`npm test on Node ${version}`, async () => {
    const PATH = [dirname(await installRuntime('node', version)), process.env.PATH].join(delimiter);
    const used = await run(['npm', 'exec', '--call', 'node --version'], { env: { PATH } });
    assert.equal(used.trim(), `v${version}`);
    const output = await run(['npm', 'test'], { env: { PATH } });
    console.log(/\d+ passing.*/.exec(output)?.[0]);
  });
}
