import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { LinkSettings } from './link.js';

const WORKLOADS = readdirSync(join(import.meta.dirname, 'workloads'))
  .map((file) => file.replace(/\.ts$/, ''))
  .sort();

export const USAGE = `Usage: npm run bench -- [options] [workload...]

  --rtt MS               round trip of the link (20)
  --connection-rate MBS  MB/s for each connection (25)
  --total-rate MBS       MB/s for all together (100)
  --scale N              multiplies the sizes of files (1)
  --repetitions N        runs of each contestant (3)
  --targets-only         leave out the peers that no target names
  --check                exit with 1 unless every target is met

Workloads: ${WORKLOADS.join(', ')}`;

export interface Flags {
  workloads: string[];
  link: LinkSettings;
  scale: number;
  repetitions: number;
  targetsOnly: boolean;
  check: boolean;
  help: boolean;
}

export function parseFlags(args: string[]): Flags {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      rtt: { type: 'string', default: '20' },
      'connection-rate': { type: 'string', default: '25' },
      'total-rate': { type: 'string', default: '100' },
      scale: { type: 'string', default: '1' },
      repetitions: { type: 'string', default: '3' },
      'targets-only': { type: 'boolean', default: false },
      check: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  const atLeast = (minimum: number, name: keyof typeof values): number => {
    const value = Number(values[name]);
    if (Number.isFinite(value) && value >= minimum) return value;
    throw new Error(`--${name} must be a number of ${minimum} or more, got ${values[name]}.`);
  };
  const unknown = positionals.find((name) => !WORKLOADS.includes(name));
  if (unknown !== undefined) throw new Error(`There is no workload named ${unknown}.`);

  return {
    workloads: positionals.length > 0 ? positionals : WORKLOADS,
    link: {
      roundTripMs: atLeast(0, 'rtt'),
      connectionRate: atLeast(0.1, 'connection-rate'),
      totalRate: atLeast(0.1, 'total-rate'),
    },
    scale: atLeast(0.01, 'scale'),
    repetitions: Math.floor(atLeast(1, 'repetitions')),
    targetsOnly: values['targets-only'],
    check: values.check,
    help: values.help,
  };
}
