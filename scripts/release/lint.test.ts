import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rejection } from '@core/testing';
import { expect } from 'chai';
import { emptyFolder, run } from './commands.js';
import { ROOT } from './workspace.js';

/** Lints a ring of modules, each of which imports the next. The last has `closingLine`. */
function lintRing(length, closingLine) {
  const cwd = emptyFolder();
  cpSync(join(ROOT, '.oxlintrc.json'), join(cwd, '.oxlintrc.json'));
  for (let index = 0; index < length; index++) {
    const next = `import type { T as Next } from './${index + 1}.js';`;
    const first = index === length - 1 ? closingLine : next;
    writeFileSync(join(cwd, `${index}.ts`), `${first}\nexport type T = Next[];\n`);
  }
  return run([join(ROOT, 'node_modules/.bin/oxlint')], { cwd });
}

describe('the linter', () => {
  it('accepts imports that point one way', () => lintRing(8, 'type Next = number;'));

  for (const line of [
    "import type { T as Next } from './0.js';",
    "import { type T as Next } from './0.js';",
    "export type { T as First } from './0.js'; type Next = number;",
  ]) {
    it(`refuses a cycle of types that is closed by ${line}`, async () => {
      expect((await rejection(lintRing(8, line))).message).to.include('no-cycle');
    });
  }
});
