// Installs and builds the workspace with nothing but Node and npm. Quick when there is nothing to do.
// With --all it also installs what only scripts/ needs: servers, parsers, bundlers and the like.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.installed-lockfile';

process.chdir(`${import.meta.dirname}/..`);

// pnpm 11 does not run on Node 20.
const PNPM = `pnpm@${JSON.parse(readFileSync('package.json', 'utf8')).config.pnpm}`;

function run(command) {
  // Set-up talks on stderr, which leaves stdout to the command that follows it.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const wantsAll = process.argv.includes('--all');
const lockfile = createHash('sha256').update(readFileSync('pnpm-lock.yaml')).digest('hex');
const wanted = wantsAll ? `${lockfile} all` : lockfile;

if (!existsSync(STAMP) || !readFileSync(STAMP, 'utf8').startsWith(wanted)) {
  const filter = wantsAll ? '' : '--filter . --filter "./packages/*"';
  const flags = '--frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false';
  run(`npx --yes ${PNPM} install ${flags} ${filter}`);
  writeFileSync(STAMP, wanted);
}
run('npm run --silent build');
