import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { zipOfNames } from './archives.js';
import { expectFailure, jsonLines, useCli } from './run.js';

describe('readseeker on local files', () => {
  const cli = useCli();
  const NAME = 'my #1 é?.zip';
  const spellings = {
    'a relative path': () => NAME,
    'an absolute path': () => join(cli.folder, NAME),
    'a file: URL': () => pathToFileURL(join(cli.folder, NAME)).href,
  };
  beforeEach(async () => writeFileSync(join(cli.folder, NAME), await zipOfNames(['a', 'in/b'])));

  for (const [kind, target] of Object.entries(spellings)) {
    it(`lists, describes and prints from ${kind}`, async () => {
      expect((await cli.run('ls', target())).stdout).to.match(/ a\n.* in\/b\n$/);
      const [facts] = jsonLines((await cli.run('info', target(), '--json')).stdout);
      expect(facts).to.include({ size: statSync(join(cli.folder, NAME)).size, ranges: true });
      expect(await cli.run('cat', target(), 'in/b')).to.include({ code: 0, stdout: 'in/b' });
      expect(await cli.run('cat', target(), '-r', '0-1')).to.include({ code: 0, stdout: 'PK' });
    });
  }

  it('prints the end of a file', async () => {
    writeFileSync(join(cli.folder, 'log'), 'a\nb\nc\n');
    expect(await cli.run('tail', '-n2', 'log')).to.include({ code: 0, stdout: 'b\nc\n' });
    expect(await cli.run('tail', '-c', '+5', 'log')).to.include({ code: 0, stdout: 'c\n' });
    expectFailure(
      await cli.run('tail', '-f', 'absent'),
      'Cannot open absent: there is no such file.\n',
    );
  });

  it('names a folder for what it is', async () => {
    expectFailure(await cli.run('ls', '.'), 'Cannot open .: it is a folder.');
  });

  it('takes a URL without its scheme for a missing file, and prints no secret of it', async () => {
    const outcome = await cli.run('ls', 'me:hush@example.com/a.zip?key=hush');
    expectFailure(outcome, 'Cannot open example.com/a.zip: there is no such file. A URL starts');
  });
});
