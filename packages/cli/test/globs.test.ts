import { expect } from 'chai';
import { Globs } from '../dist/globs.js';
import { zipOfNames } from './archives.js';
import { jsonLines, useCli } from './run.js';

describe('globs', () => {
  const cases: [globs: string[], name: string, isChosen: boolean][] = [
    [['*.md'], 'a.md', true],
    [['*.md'], 'docs/a.md', false],
    [['**/*.md'], 'a.md', true],
    [['**/*.md'], '.github/a\nb/.c.md', true],
    [['*.{md,txt}'], 'a.txt', true],
    [['docs'], 'docs/', true],
    [['docs'], 'docs/in/a.md', true],
    [['docs/'], 'docs/a.md', true],
    [['docs'], 'docs2/a.md', false],
    [['docs'], 'in/docs/a.md', false],
    [['*/docs'], 'v1.2/docs/in/a.md', true],
    [['docs/*'], './docs/a.md', true],
    [['./docs'], 'docs/a.md', true],
    [['.'], 'docs/a.md', true],
    [['etc'], '/etc/hosts', true],
    [['docs/*.md'], 'docs\\a.md', true],
    [['docs\\a.md'], 'docs\\a.md', true],
    [['r\u00e9sum\u00e9*'], 're\u0301sume\u0301.pdf', true],
    [['app/[id] (1)'], 'app/[id] (1)/page.ts', true],
    [['\\*'], 'a', false],
    [['!docs'], 'a.md', true],
    [['!docs'], 'docs/a.md', false],
    [['docs', '!**/*.png'], 'docs/a.png', false],
    [['docs', '!**/*.png'], 'a.md', false],
  ];
  for (const [globs, name, isChosen] of cases) {
    it(`${globs.join(' ')} ${isChosen ? 'chooses' : 'leaves'} ${JSON.stringify(name)}`, () => {
      expect(new Globs(globs).chooses(name)).to.equal(isChosen);
    });
  }
});

describe('readseeker with globs', () => {
  const cli = useCli();
  const ls = async (...globs: string[]) => {
    const zip = await zipOfNames(['a.md', 'docs/', 'docs/b.md', 'docs/c.png', 'd.png']);
    return cli.run('ls', '--json', cli.server.put('/a.zip', zip), ...globs);
  };

  it("lists each chosen entry once, in the archive's order", async () => {
    const { code, stdout } = await ls('docs', '**/*.md');
    const names = jsonLines(stdout).map(({ name }) => name);
    expect([code, names]).to.deep.equal([0, ['a.md', 'docs/', 'docs/b.md', 'docs/c.png']]);
  });

  it('prints with cat the files that a glob matches, unless an entry has that very name', async () => {
    const url = cli.server.put('/a.zip', await zipOfNames(['in/', 'in/a', 'in/b', 'in/[ab]']));
    expect((await cli.run('cat', url, 'in/?')).stdout).to.equal('in/ain/b');
    expect((await cli.run('cat', url, 'in/[ab]')).stdout).to.equal('in/[ab]');
  });

  it('fails for a glob that matches nothing, having listed the rest', async () => {
    const { code, stdout, stderr } = await ls('d.png', 'b.*');
    expect(stderr).to.equal(
      "readseeker: No entry matches b.*. To look in every folder, write '**/b.*'.\n",
    );
    expect([code, jsonLines(stdout).length]).to.deep.equal([1, 1]);
  });
});
