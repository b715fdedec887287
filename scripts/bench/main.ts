// `npm run bench`. The method is in docs/performance.md.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkLink } from './check-link.js';
import { LINKS, type Link, type LinkName } from './links.js';
import { type Network, startLink, startLoopback } from './network.js';
import { type Saved, updatePage } from './page.js';
import { runRace } from './race.js';
import { describe, verdicts } from './report.js';
import type { Workload } from './workload.js';

const SETTINGS = ['roundTripMs', 'bytesPerSecond', 'queueMs', 'loss', 'congestion', 'directives'];
const USAGE = `npm run bench -- [GROUP | GROUP/WORKLOAD]… [options]

  --link NAME    run on this link, and not on each workload's own: loopback, ${Object.keys(LINKS).join(', ')}
  --set KEY=X    change the link: ${SETTINGS.join(', ')}
  --runs N       take the median of N runs
  --only TEXT    run the contestants whose names hold TEXT, or with "ours" our first one
  --trace        print each request as nginx logged it
  --check        check each link first, as a run of everything does
  --page FILE    add the results to FILE, and write all of FILE's into docs/performance.md
  --help         print this, and the workloads`;

const { values: flags, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: {
    link: { type: 'string', multiple: true },
    set: { type: 'string', multiple: true, default: [] },
    runs: { type: 'string' },
    only: { type: 'string', multiple: true },
    trace: { type: 'boolean', default: false },
    check: { type: 'boolean' },
    page: { type: 'string' },
    help: { type: 'boolean' },
  },
});

function refuse(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

/** The workloads that `pattern` names. A group is a file of workloads/. */
async function load(
  pattern: string,
): Promise<{ id: string; module: string; workload: Workload }[]> {
  const [group = '', name] = pattern.split('/');
  if (!groups.includes(group)) refuse(`There is no group "${group}". Try ${groups.join(', ')}.`);
  const module = join(folder, `${group}.ts`);
  const workloads: Workload[] = (await import(module)).default;
  const chosen = workloads.filter((workload) => name === undefined || workload.name === name);
  if (chosen.length === 0) refuse(`There is no workload "${pattern}".`);
  return chosen.map((workload) => ({ id: `${group}/${workload.name}`, module, workload }));
}

async function connect(name: LinkName): Promise<Network> {
  if (name === 'loopback') return startLoopback();
  if (!(name in LINKS)) refuse(`There is no link "${name}".`);
  const changes = flags.set.map((setting) => {
    const [key = '', value = ''] = setting.split(/=(.*)/);
    if (!SETTINGS.includes(key)) refuse(`A link has no setting "${key}".`);
    return [key, Number.isNaN(Number(value)) ? value : Number(value)];
  });
  const link: Link = { ...LINKS[name], ...Object.fromEntries(changes) };
  const network = await startLink(link);
  if (flags.check ?? wanted.length === 0) {
    measured.links[name] = await checkLink(link, network);
    console.log(`\n${name}:`, measured.links[name]);
  }
  return network;
}

function contestantsOf({ ours, peers }: Workload): string[] {
  return Object.keys({ ...ours, ...peers }).filter(
    (name, index) =>
      flags.only?.some((text) => (text === 'ours' ? index === 0 : name.includes(text))) ?? true,
  );
}

if (!/^[1-9]\d*$/.test(flags.runs ?? '1')) refuse('--runs takes a whole number above 0.');
if (flags.page && (flags.only ?? flags.link ?? flags.set[0])) {
  refuse(
    'The page shows every contestant on its own links, so --page takes no --only, --link or --set.',
  );
}

const folder = join(import.meta.dirname, 'workloads');
const groups = readdirSync(folder).map((file) => basename(file, '.ts'));
const chosen = (await Promise.all((wanted.length > 0 ? wanted : groups).map(load))).flat();
if (flags.help) {
  console.log(`${USAGE}\n`);
  for (const { id, workload } of chosen) {
    console.log(`  ${id.padEnd(26)}${workload.title} (${Object.keys(workload.links).join(', ')})`);
  }
  process.exit();
}

// Exiting stops the servers.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));
const networks = new Map<LinkName, Network>();
const measured: Saved = { results: {}, links: {} };
const faults: string[] = [];
for (const { id, module, workload } of chosen) {
  for (const link of (flags.link ?? Object.keys(workload.links)) as LinkName[]) {
    const network = networks.get(link) ?? (await connect(link));
    networks.set(link, network);
    const [names, runs] = [contestantsOf(workload), Number(flags.runs ?? workload.runs ?? 3)];
    try {
      const figures = await runRace({
        workload,
        module,
        network,
        names,
        runs,
        isTraced: flags.trace,
      });
      const result = { workload, link, figures };
      measured.results[`${id} ${link}`] = result;
      console.log(describe(result));
      faults.push(...verdicts(result).filter((line) => line.startsWith('MISSED')));
    } catch (error) {
      faults.push(`FAILED ${id}, ${link}: ${String(error)}`);
    }
  }
}
if (flags.page) updatePage(flags.page, measured);
console.log(`\n${faults.join('\n') || 'No target was missed.'}`);
process.exit(faults.length > 0 ? 1 : 0);
