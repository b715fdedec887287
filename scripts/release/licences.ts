// Finds what our users install along with us whose licence does not fit ours, which is MIT.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** These ask for no more than a notice. */
const PERMISSIVE = new Set([
  '0BSD',
  'Apache-2.0',
  'BlueOak-1.0.0',
  'BSD-2-Clause',
  'BSD-3-Clause',
  'ISC',
  'MIT',
  'Zlib',
]);
/** A manifest may say MIT over code that says otherwise, so the files are read too. */
const COPYLEFT_NOTICE =
  /(GNU|Lesser|Affero|Library)\W+General\W+Public\W+License|(Mozilla|Eclipse)\W+Public\W+License|SPDX-License-Identifier:.*(GPL|MPL|EPL)/i;
const CODE_OR_LICENCE = /\.[cm]?[jt]s$|^(licen[cs]e|copying)/i;

interface Manifest {
  name: string;
  license?: unknown;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

/** The folder of each package that those in `folders` depend on, however indirectly. */
export function dependenciesOf(folders: readonly string[]): string[] {
  const found = new Set(folders);
  // The loop also visits what it adds.
  for (const folder of found) {
    const { dependencies = {}, optionalDependencies = {} } = manifestOf(folder);
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const installed = locate(name, folder);
      if (installed) found.add(installed);
      else if (!(name in optionalDependencies)) throw new Error(`${name} is not installed.`);
    }
  }
  return [...found].slice(folders.length);
}

/** What is wrong with the licence of the package in `folder`, in sentences. */
export function licenceFaults(folder: string): string[] {
  const { name, license } = manifestOf(folder);
  const notices = filesOf(folder)
    .filter((path) => COPYLEFT_NOTICE.test(readFileSync(path, 'latin1')))
    .map((path) => `${name} has a copyleft notice in ${relative(folder, path)}.`);
  if (typeof license === 'string' && isPermissive(license)) return notices;
  return [`${name} has the licence ${JSON.stringify(license)}.`, ...notices];
}

/** For an SPDX expression. One with nested brackets is left to a person. */
function isPermissive(expression: string): boolean {
  const plain = expression.replace(/^\((.*)\)$/, '$1');
  if (plain.includes('(')) return false;
  return plain
    .split(' OR ')
    .some((choice) => choice.split(' AND ').every((id) => PERMISSIVE.has(id)));
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** As Node looks for it. `require.resolve` will not do, since `exports` may hide the manifest. */
function locate(name: string, from: string): string | undefined {
  const path = join(from, 'node_modules', name);
  if (existsSync(path)) return realpathSync(path);
  return dirname(from) === from ? undefined : locate(name, dirname(from));
}

function filesOf(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesOf(path);
    return CODE_OR_LICENCE.test(entry.name) ? [path] : [];
  });
}
