// The installed tarballs, under the compilers, test runners and bundlers that projects have.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { JOBS, jobSource, runJob } from '../main-job.js';
import { browserEntries, entries, packages } from '../workspace.js';
import { assertMapsReachSource, assertNoDeadLink } from './contents.js';
import { block } from './manual.js';
import {
  ALL_TYPES,
  allTarballs,
  asTested,
  importsOf,
  NODE_TYPES,
  OLDEST_TSC,
  Project,
  selfContained,
  TESTED_PEERS,
  TOOLS,
} from './project.js';

const NODE10 = '--module es2022 --moduleResolution node10';
const COMMONJS_CONFIG = block('docs/install.md', 'CommonJS', 'json');

describe('in a project that has', () => {
  const project = new Project();
  before(async () => {
    await project.install([...(await allTarballs()), asTested('@types/node'), ...TESTED_PEERS]);
    project.link('jest-environment-jsdom', 'ts-jest', '@types/jest');
  });

  describe('an editor', () => {
    for (const { manifest } of packages) {
      const folder = join(project.folder, 'node_modules', manifest.name);
      it(`${manifest.name} has no dead link, and its maps reach its source`, () => {
        assertNoDeadLink(folder, /\.md$/);
        assertMapsReachSource(folder);
      });
    }

    it('a stack trace names a line of the source', async () => {
      project.write('fail.js', "import { asBytes } from '@core/readseeker'; asBytes(1, 'buffer');");
      const { message } = await rejection(project.node('--enable-source-maps', 'fail.js'));
      const [, file, line] = /at .*\((\S+\/@core\/readseeker\/src\/\S+\.ts):(\d+)/.exec(message);
      expect(readFileSync(file, 'utf8').split('\n')[line - 1]).to.include('new ');
    });
  });

  describe('TypeScript 5.4, the types check', () => {
    for (const flags of [NODE_TYPES, ALL_TYPES, `${NODE_TYPES} ${NODE10}`]) {
      it(`with ${flags}`, () => project.importAll(selfContained, flags, OLDEST_TSC));
    }

    it('for the adapters too, whatever the errors in their peers', async () => {
      const check = project.compile('all.ts', importsOf(entries), ALL_TYPES, OLDEST_TSC);
      const output = await check.then(
        () => '',
        ({ message }) => message,
      );
      const errors = output.split('\n').filter((line) => line.includes('error TS'));
      expect(errors.filter((line) => !/^node_modules\/(?!@core\/)/.test(line))).to.eql([]);
    });

    it('for the adapters under node10 resolution', () =>
      project.compile(
        'all.ts',
        importsOf(entries),
        `${ALL_TYPES} ${NODE10} --skipLibCheck`,
        OLDEST_TSC,
      ));
  });

  describe('CommonJS TypeScript, the main job runs', () => {
    const settings = {
      "with the manual's settings on 5.4": [OLDEST_TSC],
      'with module node20 on 5.9': [
        join(TOOLS, 'typescript/bin/tsc'),
        '--module',
        'node20',
        '--moduleResolution',
        'node16',
      ],
    };
    for (const [title, compiler] of Object.entries(settings)) {
      it(title, async () => {
        project.write('cjs/package.json', '{}');
        project.write('cjs/tsconfig.json', COMMONJS_CONFIG);
        for (const job of JOBS) project.write(`cjs/${job}.ts`, jobSource(job));
        await project.run([...compiler, '--strict', '--types', 'node', '--project', 'cjs']);
        expect(readFileSync(join(project.folder, 'cjs/read.js'), 'utf8')).to.include('require(');
        for (const job of JOBS)
          await runJob([process.execPath, `cjs/${job}.js`], { cwd: project.folder });
      });
    }
  });

  describe('Jest', () => {
    const jest = (folder, ...flags) => [
      join(TOOLS, 'jest/bin/jest.js'),
      '--rootDir',
      join(project.folder, folder),
      '--runInBand',
      '--no-cache',
      ...flags,
    ];
    let server;
    useServer((started) => (server = started));

    const readingTest = () => `
      import { cached } from '@core/cache';
      import { HttpStatusError, open, readBytes } from '@core/readseeker';
      ${importsOf(selfContained)}
      test('reads', async () => {
        const file = cached(await open('${server.put('/digits', Buffer.from('0123456789'))}'));
        expect(Buffer.from(await readBytes(file, 2, 6)).toString()).toBe('2345');
        await file.close();
      });
      test('fails', () => expect(open('${server.url('/gone')}')).rejects.toThrow(HttpStatusError));`;
    beforeEach(() => (server.faults = ({ url }) => (url === '/gone' ? { status: 410 } : {})));

    it('a test that is an ES module reads a file', async () => {
      project.write('jest-esm/read.test.js', readingTest());
      await project.node('--experimental-vm-modules', ...jest('jest-esm'));
    });

    it("a test in CommonJS TypeScript reads a file, with the manual's settings", async () => {
      project.write('jest-cjs/package.json', '{}');
      project.write('jest-cjs/tsconfig.json', COMMONJS_CONFIG);
      project.write('jest-cjs/jest.config.json', block('docs/install.md', 'Jest', 'json'));
      project.write('jest-cjs/read.test.ts', readingTest());
      await project.node(...jest('jest-cjs', '--config', 'jest-cjs/jest.config.json'));
    });

    it('every entry point can be imported under jsdom', async () => {
      const check = "test('is bare', () => expect(typeof TextDecoder).toBe('undefined'));";
      project.write('jest-dom/import.test.js', `${importsOf(selfContained)}\n${check}`);
      await project.node('--experimental-vm-modules', ...jest('jest-dom', '--env', 'jsdom'));
    });
  });

  describe('a bundler, there is no warning', () => {
    const require = createRequire(import.meta.url);
    const entry = join(project.folder, 'entry.js');

    async function webpackProblems(code, target) {
      project.write('entry.js', code);
      const config = {
        mode: 'production',
        target,
        entry,
        context: project.folder,
        output: { path: join(project.folder, 'out') },
        optimization: { minimize: false },
        performance: false,
      };
      const stats = await new Promise((resolve, reject) => {
        require('webpack')(config, (error, result) => (error ? reject(error) : resolve(result)));
      });
      const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
      return [...errors, ...warnings].map(({ moduleName, message }) => `${moduleName}: ${message}`);
    }

    async function viteProblems(code) {
      project.write('entry.js', code);
      project.write('index.html', '<script type="module" src="/entry.js"></script>');
      const { build, createLogger } = await import('vite');
      const problems = [];
      const note = (message) => problems.push(message);
      const customLogger = { ...createLogger('silent'), warn: note, warnOnce: note, error: note };
      await build({
        root: project.folder,
        configFile: false,
        logLevel: 'warn',
        customLogger,
        build: { write: false },
      });
      return problems;
    }

    /** Keeps every export alive, so that nothing is shaken out unseen. */
    const using = (wanted) =>
      wanted
        .map(
          ({ specifier }, index) =>
            `import * as _${index} from '${specifier}'; console.log(_${index});`,
        )
        .join('\n');

    it('from webpack for a browser', async () => {
      expect(await webpackProblems(using(browserEntries), 'web')).to.eql([]);
    });

    it('from webpack for Node, and the bundle does the main job', async () => {
      expect(await webpackProblems(using(selfContained), 'node')).to.eql([]);
      await project.compile('pipe.ts', jobSource('pipe'), ALL_TYPES);
      expect(await webpackProblems("import './pipe.js';", 'node')).to.eql([]);
      project.write('out/package.json', '{}');
      await runJob([process.execPath, 'out/main.js'], { cwd: project.folder });
    });

    it('from Vite', async () => {
      expect(await viteProblems(using(browserEntries))).to.eql([]);
    });

    it('unless a page imports what needs Node', async () => {
      const code = "import { fromFile } from '@core/node-stream'; console.log(fromFile);";
      expect(await webpackProblems(code, 'web')).not.to.eql([]);
      expect(await viteProblems(code).catch(({ message }) => [message])).not.to.eql([]);
    });
  });
});
