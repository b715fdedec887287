import { once } from 'node:events';
import { assertBytes, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { expectFailure, MIB, useCli } from './run.js';

describe('readseeker proxy', () => {
  const cli = useCli();

  async function startProxy(...options: string[]) {
    const child = cli.start('proxy', cli.server.url('/base'), '--port', '0', ...options);
    const [line] = await once(child.stdout, 'data');
    const [, address] = /^Listening on (http:\/\/127\.0\.0\.1:\d+\/) for \S+\/base\n$/.exec(line)!;
    const closed = once(child, 'close');
    return {
      get: (range: string) => fetch(`${address}a.bin`, { headers: { range: `bytes=${range}` } }),
      stop() {
        child.kill('SIGTERM');
        return closed;
      },
    };
  }

  it('serves on loopback, and after SIGTERM the next run has its bytes in --cache', async () => {
    for (const expected of ['MISS', 'HIT']) {
      const proxy = await startProxy('--cache', 'kept', '-H', 'X-Key: mine');
      const response = await proxy.get('500000-500999');
      assertBytes(new Uint8Array(await response.arrayBuffer()), content(500_000, 501_000));
      expect(response.headers.get('x-cache')).to.equal(expected);
      expect(await proxy.stop()).to.deep.equal([0, null]);
    }
    expect(cli.server.log[0]).to.include({ url: '/base/a.bin' });
    expect(cli.server.log[0].headers).to.include({ 'x-key': 'mine' });
  });

  it('sees a replaced file at once with --max-age 0, and finishes a response after SIGTERM', async () => {
    const proxy = await startProxy('--max-age', '0');
    await (await proxy.get('0-9')).arrayBuffer();
    cli.server.replace();
    const expected = (await cli.run('cat', cli.server.url('/base/a.bin'))).bytes;

    cli.server.faults = { trickle: { bytes: MIB / 16, ms: 10 } };
    const response = await proxy.get('0-');
    const stopped = proxy.stop();
    assertBytes(new Uint8Array(await response.arrayBuffer()), expected);
    expect(await stopped).to.deep.equal([0, null]);
    expect((await rejection(proxy.get('0-9'))).message).to.equal('fetch failed');
  });

  it('follows a redirect to a signed link, unless --no-follow is given', async () => {
    cli.server.faults = ({ url }) => (url.includes('?') ? {} : { redirect: '/base/blob?sig=1' });
    for (const options of [[], ['--no-follow']]) {
      const proxy = await startProxy(...options);
      const response = await proxy.get('0-9');
      assertBytes(new Uint8Array(await response.arrayBuffer()), content(0, 10));
      expect(response.redirected).to.equal(options.length > 0);
      await proxy.stop();
    }
  });

  it('names a port that is in use', async () => {
    const { port } = new URL(cli.server.url());
    expectFailure(await cli.run('proxy', cli.server.url(), '--port', port), 'the port is in use');
  });

  it('refuses an origin with a query', async () => {
    expectFailure(await cli.run('proxy', cli.server.url('/?key=1')), 'cannot have a query', 2);
  });
});
