// The samples of docs/mocking.md, with a server at their URL that no request may reach.
import { useServer } from '@core/testing';
import { expect } from 'chai';
import { compile, execute } from '../docs/programs.js';
import { samplesTestedBy } from '../docs/samples.js';
import { installRuntime, NODE_VERSIONS } from '../release/runtime-programs.js';

const PADDING = 300_000;

describe("the manual's mocks", () => {
  const [msw, nock] = samplesTestedBy(import.meta.filename);
  const withRequest = nock.code.replace(/function \(\) \{\n.*\n/, '(request: Request) => {\n');
  const samples = [
    msw,
    { ...nock, code: nock.code.replace("'nock'", "'nock14'") },
    { ...nock, code: withRequest, heading: 'nock 15', line: 0 },
  ];
  let server, node22;
  useServer((started) => (server = started));
  before(async function () {
    this.timeout(600_000);
    node22 = await installRuntime('node', NODE_VERSIONS[0]);
  });

  async function assertAllAnswer(replacements) {
    for (const program of await compile(samples, replacements)) {
      const node = program.heading === 'nock 15' ? node22 : process.execPath;
      expect(await execute(program, { node }), program.heading).to.equal('world\n');
    }
    expect(server.connections).to.equal(0);
  }

  it('answer as they stand, over https', () =>
    assertAllAnswer({ 'https://example.com': server.url('').replace('http:', 'https:') }));

  it('answer for a file that takes several requests, over http', () =>
    assertAllAnswer({
      'https://example.com': server.url(''),
      "'Hello, world'": `' '.repeat(${PADDING}) + 'world'`,
      ', 7)': `, ${PADDING})`,
    }));
});
