// Every ts and js block of the manual is run as a program of its own.
import { readFileSync } from 'node:fs';
import { rejection } from '@core/testing';
import { expect } from 'chai';
import { readPage } from './pages.js';
import { compile, execute } from './programs.js';
import { manualSamples, samplesIn, samplesTestedBy } from './samples.js';
import { SIZE, startSite, workingFolder } from './site.js';

describe('the manual', () => {
  let site;
  before(async () => {
    site = await startSite();
  });
  after(() => site.close());

  describe('has a working sample at', () => {
    const samples = samplesTestedBy(import.meta.filename);
    let programs;
    before(async () => {
      programs = await compile(samples, { 'https://example.com': site.url('') });
    });

    samples.forEach(({ page, line }, index) => {
      it(`${page}:${line}`, () => execute(programs[index], { cwd: workingFolder() }));
    });
  });

  it('leaves a sample only to a file that asks for its samples', () => {
    for (const tester of new Set(manualSamples().map((sample) => sample.tester))) {
      expect(readPage(tester), tester).to.include('samplesTestedBy(import.meta.filename)');
    }
  });

  it('leaves one section to another file, or from its introduction a whole page', () => {
    const sample = ['```ts', '# code', '```'];
    const testers = (...lines) =>
      samplesIn('page.md', lines.flat().join('\n')).map(({ tester }) => tester);
    const [own, mark] = ['scripts/docs/samples.test.ts', '<!-- tested by other.ts -->'];
    expect(testers('# A', '## B', sample, mark, sample, '## C', sample)).to.eql([
      own,
      'other.ts',
      own,
    ]);
    expect(testers('# A', mark, sample, '## B', sample)).to.eql(['other.ts', 'other.ts']);
  });

  describe('is checked by a runner that', () => {
    const page = [
      ['```text', 'not code', '```'],
      ['- A list', '  ```ts', "  import { open } from 'readseeker';"],
      ["  const file = await open('https://example.com/any');", '  console.log(file.size);'],
      ['  ```', '```ts', 'const size: number = undefined;', '```'],
      ['```ts', "throw new Error('broken');", '```'],
      ['```ts', "console.log('https://example.org/');", '```'],
      ['```js', 'const size: number = 1;', '```'],
      ['```ts', 'await using nothing = null;', '```'],
    ];
    let programs;
    before(async () => {
      const samples = samplesIn('page.md', page.flat().join('\n'));
      programs = await compile(samples, { 'https://example.com': site.url('') });
    });

    it('runs a sample against the loopback site', async () => {
      expect(await execute(programs[0])).to.include(SIZE);
    });

    it("fails a type error, at the page's line", async () => {
      expect((await rejection(execute(programs[1]))).message).to.include('(11,7): error TS2322');
    });

    it('fails a sample that throws', async () => {
      expect((await rejection(execute(programs[2]))).message).to.include('Error: broken');
    });

    it('refuses to run a sample that names another host', () => {
      expect(programs[3].problems.join()).to.include('is not on loopback');
    });

    it('does not rewrite syntax that Node 20 lacks', () => {
      expect(readFileSync(programs[5].file, 'utf8')).to.include('await using nothing');
    });

    it('gives JavaScript to Node as it stands', async () => {
      expect((await rejection(execute(programs[4]))).message).to.include('SyntaxError');
    });
  });
});
