import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { LinkSettings } from './link.js';
import type { LinkName, Workload } from './workload.js';
import { WORKLOADS } from './workloads/index.js';

const LINK_NAMES: LinkName[] = ['near', 'far', 'slow', 'loopback'];
const LIST_MODES = ['answered', 'refused', 'both'] as const;

export const USAGE = `Usage: npm run bench -- [options] [workload...]

  --link NAMES           any of ${LINK_NAMES.join(',')} (all that a workload has)
  --lists MODE           whether range lists are answered, refused or both (both)
  --ours-only            leave out the peers
  --all-peers            add other languages and slower libraries
  --repetitions N        runs of each contestant (as many of 3 as start within 2 s)
  --cold                 a new process for each run, which also gives peak memory
  --data DIR             keep the generated files in DIR, and use them again
  --scale N              multiply the sizes of large files (1)
  --rtt MS               change the links' round trip
  --connection-rate MBS  change their MB/s for each connection
  --total-rate MBS       change their MB/s in all
  --save FILE            add the results to FILE, as JSON
  --page FILE            measure nothing, and write FILE's results into docs/performance.md
  --check                exit with 1 if a target is missed

Workloads:
${WORKLOADS.map(({ name, title }) => `  ${name.padEnd(23)}${title}`).join('\n')}`;

export interface Flags {
  workloads: Workload[];
  links: LinkName[];
  linkChanges: Partial<LinkSettings>;
  lists: (typeof LIST_MODES)[number];
  oursOnly: boolean;
  allPeers: boolean;
  repetitions: number | undefined;
  cold: boolean;
  data: string | undefined;
  scale: number;
  save: string | undefined;
  page: string | undefined;
  check: boolean;
  help: boolean;
}

function oneOf<Name extends string>(names: readonly Name[], flag: string, text: string): Name {
  const name = names.find((candidate) => candidate === text);
  if (name === undefined) throw new Error(`--${flag} takes ${names.join(', ')}, but not ${text}.`);
  return name;
}

function workloadNamed(name: string): Workload {
  const workload = WORKLOADS.find((candidate) => candidate.name === name);
  if (!workload) throw new Error(`There is no workload named ${name}.`);
  return workload;
}

export function parseFlags(args: string[]): Flags {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      link: { type: 'string', default: LINK_NAMES.join(',') },
      lists: { type: 'string', default: 'both' },
      'ours-only': { type: 'boolean', default: false },
      'all-peers': { type: 'boolean', default: false },
      repetitions: { type: 'string' },
      cold: { type: 'boolean', default: false },
      data: { type: 'string' },
      scale: { type: 'string' },
      rtt: { type: 'string' },
      'connection-rate': { type: 'string' },
      'total-rate': { type: 'string' },
      save: { type: 'string' },
      page: { type: 'string' },
      check: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  const atLeast = (minimum: number, name: keyof typeof values): number | undefined => {
    if (values[name] === undefined) return undefined;
    const value = Number(values[name]);
    if (Number.isFinite(value) && value >= minimum) return value;
    throw new Error(`--${name} takes a number of ${minimum} or more, but not ${values[name]}.`);
  };
  const linkChanges = Object.entries({
    roundTripMs: atLeast(0, 'rtt'),
    connectionRate: atLeast(0.1, 'connection-rate'),
    totalRate: atLeast(0.1, 'total-rate'),
  }).filter(([, value]) => value !== undefined);

  return {
    workloads: positionals.length > 0 ? positionals.map(workloadNamed) : WORKLOADS,
    links: values.link.split(',').map((text) => oneOf(LINK_NAMES, 'link', text)),
    linkChanges: Object.fromEntries(linkChanges),
    lists: oneOf(LIST_MODES, 'lists', values.lists),
    oursOnly: values['ours-only'],
    allPeers: values['all-peers'],
    repetitions: atLeast(1, 'repetitions'),
    cold: values.cold,
    data: values.data === undefined ? undefined : resolve(values.data),
    scale: atLeast(0.01, 'scale') ?? 1,
    save: values.save,
    page: values.page,
    check: values.check,
    help: values.help,
  };
}
