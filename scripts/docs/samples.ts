// Finds the TypeScript samples in the manual, and compiles them as a user's project would.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, TSC } from '../release/commands.js';
import { entries, replaceQuoted, umbrellaName } from '../release/workspace.js';
import { PAGES, readPage } from './pages.js';

const FENCED_BLOCK = /^( *)(`{3,})(\w*).*\n([^]*?)^\1\2 *$/gm;
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)$/;
const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2023',
  module: 'nodenext',
  moduleDetection: 'force',
  verbatimModuleSyntax: true,
  types: ['node'],
  skipLibCheck: true,
};

export interface Sample {
  /** Relative to the root. */
  page: string;
  /** The line of its opening fence, counted from 1. */
  line: number;
  code: string;
}

export interface Program {
  file: string;
  /** Type errors, at the page's own line numbers, and URLs that it must not be run with. */
  problems: string[];
}

export function manualSamples(): Sample[] {
  return PAGES.flatMap((page) => samplesIn(page, readPage(page)));
}

export function samplesIn(page: string, markdown: string): Sample[] {
  return [...markdown.matchAll(FENCED_BLOCK)]
    .filter(([, , , language]) => language === 'ts' || language === 'typescript')
    .map(({ index, 4: code = '' }) => ({
      page,
      line: markdown.slice(0, index).split('\n').length,
      code,
    }));
}

/** Compiles `samples` in `folder`, with `https://example.com` changed to `origin`. */
export async function compile(
  samples: Sample[],
  folder: string,
  origin: string,
): Promise<Program[]> {
  const sources = samples.map(({ page, line, code }) => {
    const name = `${page.replaceAll('/', '-')}-${line}`;
    const local = withWorkspaceNames(code).replaceAll('https://example.com', origin);
    writeFileSync(join(folder, `${name}.ts`), '\n'.repeat(line) + local);
    return { name, local };
  });
  const files = sources.map(({ name }) => `${name}.ts`);
  const config = JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files });
  writeFileSync(join(folder, 'tsconfig.json'), config);

  const failure = await run([TSC, '--pretty', 'false'], { cwd: folder }).then(
    () => '',
    (error: Error) => error.message,
  );
  const errorsIn = (file: string): string[] =>
    failure.split(/\n(?=\S)/).filter((error) => error.startsWith(`${file}(`));
  if (failure && files.flatMap(errorsIn).length === 0) throw new Error(failure);

  return sources.map(({ name, local }) => ({
    file: join(folder, `${name}.js`),
    problems: [...errorsIn(`${name}.ts`), ...outsideHosts(local)],
  }));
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
