import { expect } from 'chai';
import { ROOT } from '../release/workspace.js';
import { brokenLinks, PAGES } from './pages.js';

describe("the manual's links", () => {
  for (const page of PAGES) {
    it(`lead somewhere from ${page}`, () => {
      expect(brokenLinks(page)).to.eql([]);
    });
  }

  it('are seen to be broken by a missing file or heading, or by leaving the project', () => {
    const markdown = '[a](#install) [b](#nowhere) [c](docs/api.md) [d](docs/none.md) [e](../)';
    const broken = ['README.md#nowhere', 'docs/none.md', '../'];
    expect(brokenLinks('README.md', ROOT, markdown)).to.eql(broken);
  });
});
