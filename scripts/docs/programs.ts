// Compiles and runs samples as a user's project would.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyFolder, linkedProject, type RunOptions, run, TSC } from '../release/commands.js';
import { entries, replaceQuoted, umbrellaName } from '../release/workspace.js';
import type { Sample } from './samples.js';

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)$/;
const COMPILER_OPTIONS = {
  strict: true,
  lib: ['es2023', 'dom'],
  module: 'nodenext',
  moduleDetection: 'force',
  verbatimModuleSyntax: true,
  types: ['node'],
  skipLibCheck: true,
};

export interface Program extends Sample {
  file: string;
  /** Type errors, at the page's own line numbers, and URLs that it must not be run with. */
  problems: string[];
}

/**
 * Each key of `replacements`, such as `https://example.com`, is changed to its value. TypeScript is
 * checked and loses its types. With the default `target` no syntax is rewritten, so a sample runs
 * only if it would run as pasted.
 */
export async function compile(
  samples: Sample[],
  replacements: Record<string, string>,
  target = 'esnext',
): Promise<Program[]> {
  const folder = linkedProject();
  const sources = samples.map((sample) => {
    const name = `${sample.page.replaceAll('/', '-')}-${sample.line}`;
    const source = `${name}.${sample.language.startsWith('j') ? 'js' : 'ts'}`;
    let code = withWorkspaceNames(sample.code);
    for (const [from, to] of Object.entries(replacements)) code = code.replaceAll(from, () => to);
    writeFileSync(join(folder, source), '\n'.repeat(sample.line) + code);
    return { sample, name, source, code };
  });
  const typed = sources.map(({ source }) => source).filter((source) => source.endsWith('.ts'));
  const errors = typed.length ? await typeErrors(folder, typed, target) : [];

  return sources.map(({ sample, name, source, code }) => ({
    ...sample,
    file: join(folder, `${name}.js`),
    problems: [...errors.filter((error) => error.startsWith(`${source}(`)), ...outsideHosts(code)],
  }));
}

/** Resolves to what the program printed. It must exit by itself, with no error. */
export async function execute(
  { file, problems }: Program,
  { cwd = emptyFolder(), env, node = process.execPath }: RunOptions & { node?: string } = {},
): Promise<string> {
  if (problems.length) throw new Error(problems.join('\n'));
  const options = { cwd, env: { no_proxy: '127.0.0.1,localhost', ...env }, timeout: 50_000 };
  return run([node, file], options);
}

async function typeErrors(folder: string, files: string[], target: string): Promise<string[]> {
  const config = JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, target }, files });
  writeFileSync(join(folder, 'tsconfig.json'), config);
  try {
    await run([TSC, '--pretty', 'false'], { cwd: folder });
    return [];
  } catch (failure) {
    const errors = (failure as Error).message
      .split(/\n(?=\S)/)
      .filter((error) => files.some((file) => error.startsWith(`${file}(`)));
    if (errors.length === 0) throw failure;
    return errors;
  }
}

/** A sample may import from the umbrella, whose files are the packages' own. */
function withWorkspaceNames(code: string): string {
  return code.replaceAll(/(from |import\()'[^']+'/g, (clause) =>
    entries.reduce(
      (text, entry) => replaceQuoted(text, umbrellaName(entry), entry.specifier),
      clause,
    ),
  );
}

function outsideHosts(code: string): string[] {
  return [...code.matchAll(/https?:\/\/(?:[^\s/@]+@)?([\w.-]+)/g)]
    .filter(([, host = '']) => !LOOPBACK_HOST.test(host))
    .map(([url]) => `${url} is not on loopback. Use https://example.com/.`);
}
