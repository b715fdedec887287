import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../release/workspace.js';
import { PAGES, readPage } from './pages.js';

/** As GitHub spells them. */
const anchorsOf = (page) =>
  [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function brokenLinks(page, markdown) {
  const links = [...markdown.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
}

describe("the manual's links", () => {
  for (const page of PAGES) {
    it(`lead somewhere from ${page}`, () => {
      expect(brokenLinks(page, readPage(page))).to.eql([]);
    });
  }

  it('are seen to be broken by a missing file or heading', () => {
    const markdown = '[a](#install) [b](#nowhere) [c](docs/api.md) [d](docs/none.md)';
    expect(brokenLinks('README.md', markdown)).to.eql(['#nowhere', 'docs/none.md']);
  });
});
