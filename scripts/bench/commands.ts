// Contestants that are commands. Each writes files, which are summed once it has exited.
import { createReadStream, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Checksum } from './checksum.js';
import { type Job, type Program, READSEEKER, succeeds } from './programs.js';

const outputOf = ({ folder }: Job): string => join(folder, 'output');

/** The contents of every file that was written, in the order of their paths. */
async function sumOutput(job: Job): Promise<Checksum> {
  const paths = readdirSync(outputOf(job), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const sum = new Checksum();
  for (const path of paths.sort()) await sum.addAll(createReadStream(path));
  return sum;
}

export const readseekerGet: Program = () => ({
  command(job) {
    mkdirSync(outputOf(job));
    return [process.execPath, READSEEKER, 'get', job.url, '-q', '-o', join(outputOf(job), 'file')];
  },
  sumOutput,
});

export const aria2: Program = () => {
  if (!succeeds('aria2c', ['--version'])) return { install: 'apt-get install aria2' };
  const flags = '--no-conf --quiet --file-allocation=none --no-proxy=127.0.0.1 -k1M -x8 -s8';
  return {
    command: (job) => ['aria2c', ...flags.split(' '), '-d', outputOf(job), job.url],
    sumOutput,
  };
};

export function readseekerExtract(...globs: string[]): Program {
  return () => ({
    command: (job) => [
      process.execPath,
      READSEEKER,
      'extract',
      job.url,
      ...globs,
      '-q',
      '-d',
      outputOf(job),
    ],
    sumOutput,
  });
}

export function curlThenUnzip(...globs: string[]): Program {
  const script =
    'curl -qsSf -o "$1" "$2" && zip=$1 dir=$3 && shift 3 && unzip -q "$zip" "$@" -d "$dir"';
  return () => {
    if (!succeeds('curl', ['--version']) || !succeeds('unzip', ['-v'])) {
      return { install: 'apt-get install curl unzip' };
    }
    return {
      command(job) {
        const zip = join(job.folder, 'download.zip');
        return ['sh', '-c', script, 'sh', zip, job.url, outputOf(job), ...globs];
      },
      sumOutput,
    };
  };
}
