// What has been released keeps working. api/ holds the reports of d4828c2, and samples.md the
// samples of every release up to it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rejection } from '@core/testing';
import { expect } from 'chai';
import { compile, execute } from '../../docs/programs.js';
import { samplesIn } from '../../docs/samples.js';
import { startSite, workingFolder } from '../../docs/site.js';
import { linkedProject } from '../commands.js';
import { readFiles } from '../files.js';
import { findBreaks } from './compare.js';

describe('the released exports', () => {
  const texts = [...readFiles(join(import.meta.dirname, 'api'), /\.txt$/).values()];
  const reports = new Map(texts.map((text) => [/^\/\/ (\S+)/.exec(text)[1], text]));

  it('are all there, and none is narrower', async () => {
    expect(reports).to.have.property('size').above(0);
    expect(await findBreaks(reports)).to.eql([]);
  });

  it('would not pass if the release had promised more', async () => {
    const report = reports
      .get('@core/readseeker')
      .replace('seek(offset: Offset,', 'seek(offset: string,')
      .replace('    agent?:', '    proxy?: string;\n    agent?:')
      .concat('export function stat(): void;');
    expect(await findBreaks(new Map([['@core/readseeker', report]]))).to.have.members([
      '@core/readseeker: ReadSeeker.seek no longer serves as it did',
      '@core/readseeker: OpenOptions.proxy is gone',
      '@core/readseeker: stat is gone',
    ]);
  });
});

describe('the comparison of exports', () => {
  /** As released, as now, and a part of the complaint if it is a break. */
  const CHANGES = [
    ['export function f(a: number): void;', 'export function f(a: number | bigint, b?: 1) {}'],
    ['export interface O { a?: 1 }', 'export interface O { a?: 1 | 2; b?: 1 }'],
    ["export type T = 'a';", "export type T = 'a' | 'b';"],
    ['export interface Entry { readonly a: 1 }', 'export interface Entry { a: 1; b: 2 }'],
    [
      'export class C { m(a: 1): this; }',
      'export class C { #p = 1; m(a: number) { return this; } }',
    ],
    ['export function f(): void;', 'export function g() {}', 'f is gone'],
    ['export class C {}', 'class C {} export type { C };', 'C is gone'],
    ['export interface I {}', 'export {};', 'I is gone'],
    ['export function f(a: 1 | 2): void;', 'export function f(a: 1) {}', 'f no longer'],
    ['export function f(a?: 1): void;', 'export function f(a: 1) {}', 'f no longer'],
    ['export function f(): 1;', 'export function f(): 1 | 2 { return 1; }', 'f no longer'],
    ['export const N = 1;', 'export const N = 2;', 'N no longer'],
    ["export type T = 'a' | 'b';", "export type T = 'a';", 'T no longer'],
    ['export interface O { a?: 1; b?: 1 }', 'export interface O { a?: 1 }', 'O.b is gone'],
    ['export interface O { a?: 1 | 2 }', 'export interface O { a?: 1 }', 'O no longer'],
    ['export interface S { a: 1 }', 'export interface S { a: 1; b: 1 }', 'S no longer'],
    ['export interface S { m(a: 1 | 2): void; }', 'export interface S { m(a: 1): void }', 'S.m no'],
    ['export class C { m(a: 1 | 2): void; }', 'export class C { m(a: 1) {} }', 'C.m no longer'],
    ['export class C { m(): void; }', 'export class C { protected m() {} }', 'C.m is gone'],
    ['export class C { protected m(): void; }', 'export class C {}', 'C.m is gone'],
    ['export class C { static m(): void; }', 'export class C {}', 'C.m is gone'],
    [
      'export class C { constructor(a: 1 | 2); }',
      'export class C { constructor(a: 1) {} }',
      'new C',
    ],
    ['export abstract class C {}', 'export abstract class C { abstract a: 1 }', 'newly abstract'],
  ];
  const folder = linkedProject();
  const specifierOf = (index) => join(folder, `now-${index}.js`);
  let breaks;
  before(async () => {
    CHANGES.forEach(([, now], index) => writeFileSync(join(folder, `now-${index}.ts`), now));
    breaks = await findBreaks(new Map(CHANGES.map(([was], index) => [specifierOf(index), was])));
  });

  CHANGES.forEach(([was, now, complaint], index) => {
    it(`${complaint ? 'refuses' : 'allows'} ${was} -> ${now}`, () => {
      const found = breaks.filter((line) => line.startsWith(specifierOf(index))).join();
      if (complaint) expect(found).to.include(complaint);
      else expect(found).to.equal('');
    });
  });
});

describe('the released samples', () => {
  const samples = samplesIn('scripts/release/released/samples.md');
  const broken = { ...samples[0], line: 0, code: "import { stat } from '@core/readseeker';" };
  let site, programs;
  before(async () => {
    site = await startSite();
    // They have `await using`, which Node 20 runs only if the compiler rewrites it.
    programs = await compile(
      [...samples, broken],
      { 'https://example.com': site.url('') },
      'es2023',
    );
  });
  after(() => site.close());

  samples.forEach(({ heading }, index) => {
    it(`still compile and run: ${heading}`, () =>
      execute(programs[index], { cwd: workingFolder() }));
  });

  it('would not pass if one used what is gone', async () => {
    expect((await rejection(execute(programs.at(-1)))).message).to.include('TS2305');
  });
});
