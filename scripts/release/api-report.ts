// Compares the types of every entry point with the reports in api/. With --update, rewrites them.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { emptyFolder, run, step } from './commands.js';
import { declarationFile, type Entry, entries, ROOT, SCOPE } from './workspace.js';

const COMMITTED = join(import.meta.dirname, 'api');
const [extracted, current] = [emptyFolder(), emptyFolder()];

function declarationsOf({ owner, target }: Entry): string {
  return join(owner.path, declarationFile(target));
}

function reportName({ specifier }: Entry): string {
  return specifier.slice(SCOPE.length).replaceAll('/', '-');
}

function configure(entry: Entry): ExtractorConfig {
  const compilerOptions = { module: 'nodenext', types: ['node'], skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: declarationsOf(entry),
      compiler: { overrideTsconfig: { compilerOptions, files: entries.map(declarationsOf) } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: reportName(entry),
        reportFolder: extracted,
        reportTempFolder: extracted,
        // A type that a signature mentions is part of the API, whether or not it is exported.
        includeForgottenExports: true,
      },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(entry.owner.path, 'package.json'),
  });
}

// API Extractor brings its own compiler, which reads the declarations that ours has written.
let compilerState: CompilerState | undefined;
for (const entry of entries) {
  const config = configure(entry);
  compilerState ??= CompilerState.create(config);
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback: (message) => {
      message.handled = `${message.logLevel}` !== 'error';
    },
  });
  assert.ok(succeeded, `API Extractor failed on ${entry.specifier}.`);

  // Only the declarations are kept, so that editing a comment does not change the report.
  const markdown = readFileSync(join(extracted, `${reportName(entry)}.api.md`), 'utf8');
  const declarations = markdown
    .slice(markdown.indexOf('```ts') + '```ts'.length, markdown.lastIndexOf('```'))
    .replaceAll(/^ *\/\/.*\n/gm, '');
  const report = `// ${entry.specifier}\n\n${declarations.trim()}\n`;
  writeFileSync(join(current, `${reportName(entry)}.txt`), report);
}

if (process.argv.includes('--update')) {
  rmSync(COMMITTED, { recursive: true, force: true });
  cpSync(current, COMMITTED, { recursive: true });
}
await step(
  `${readdirSync(current).length} entry points match their reports (if meant: npm run api:update)`,
  () => run(['diff', '--recursive', '--unified', '--new-file', COMMITTED, current]),
);
