// Takes commands, settings and programs from the manual, so that what is tested is what it says.
import assert from 'node:assert/strict';
import { blocksIn, samplesIn } from '../../docs/samples.js';
import { README, SIZE, startSite } from '../../docs/site.js';
import { asTested, type Project } from './project.js';

/** The first block of a language under a heading. */
export function block(page: string, heading: string, language: string): string {
  const found = blocksIn(page).find(
    (each) => each.heading === heading && each.language === language,
  );
  assert.ok(found, `${page} has no ${language} block under "${heading}".`);
  return found.code;
}

/** Runs the commands under `heading` in a shell, with `clone` for the path that they leave open. */
export function followCommands(
  project: Project,
  page: string,
  heading: string,
  clone: string,
): Promise<void> {
  const script = block(page, heading, 'sh').replaceAll('/path/to/clone', clone);
  return project.installBy(['bash', '-e', '-c', script]);
}

/** Runs a sample as plain JavaScript, and resolves to what it printed. */
export async function runExample(project: Project, code: string): Promise<string> {
  await using site = await startSite();
  project.write('example.mjs', code.replaceAll('https://example.com', site.url('')));
  return await project.node('example.mjs');
}

/** Runs each sample of the README, beside the parsers that they name. */
export async function runReadmeSamples(project: Project): Promise<void> {
  await project.install(['tar-stream', '@zip.js/zip.js'].map(asTested));
  const printed = [
    `Streamed 4000 of ${SIZE} bytes.\n`,
    'README.md\ndata/large.bin\n',
    `${README}\nPK\n`,
  ];
  const outputs: string[] = [];
  for (const { code } of samplesIn('README.md')) outputs.push(await runExample(project, code));
  assert.deepEqual(outputs, printed);
}
