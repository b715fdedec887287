import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertBytes, content, quirks, startServer } from '@core/testing';
import { expect } from 'chai';
import { zipOfNames } from './archives.js';
import { expectFailure, MIB, useCli } from './run.js';

describe('readseeker and redirects', () => {
  const cli = useCli();

  it('passes a gate that sets a cookie, in every command that reads', async () => {
    cli.server.faults = quirks.cookieGate();
    const zip = cli.server.put('/a.zip', await zipOfNames(['a']));
    for (const command of ['info', 'ls', 'cat', 'extract', 'tail']) {
      expect(await cli.run(command, zip), command).to.include({ code: 0, stderr: '' });
    }
    await cli.run('get', cli.server.url(`/big?size=${8 * MIB}`));
    assertBytes(readFileSync(join(cli.folder, 'big')), content(0, 8 * MIB));
  });

  it("sends the server's cookie beside one from --header", async () => {
    cli.server.faults = quirks.cookieGate();
    await cli.run('info', cli.server.url(), '-H', 'Cookie: mine=2');
    expect(cli.server.log.at(-1)?.headers.cookie).to.equal('mine=2; pass=1');
  });

  it('does not advise a library function for a loop', async () => {
    cli.server.faults = { redirect: cli.server.url() };
    const outcome = await cli.run('info', cli.server.url());
    expectFailure(outcome, 'Gave up after 20 redirects');
    expect(outcome.stderr).not.to.include('withCookies');
  });

  it('takes only Accept, Accept-Language and User-Agent to another origin', async () => {
    await using other = await startServer();
    cli.server.faults = { redirect: other.url() };
    const names = ['accept', 'accept-language', 'user-agent', 'cache-control', 'cookie', 'x-key'];
    await cli.run('info', cli.server.url(), ...names.flatMap((name) => ['-H', `${name}: mine`]));
    expect(names.filter((name) => other.log[0].headers[name])).to.deep.equal(names.slice(0, 3));
  });
});
