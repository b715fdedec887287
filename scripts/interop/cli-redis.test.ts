import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import { MIB, useCli } from '../../packages/cli/test/run.js';
import type { Daemon } from '../servers/daemon.js';
import { startRedis } from '../servers/redis.js';

describe('readseeker --cache redis://', () => {
  const cli = useCli();
  let redis: Daemon;
  beforeEach(async () => {
    redis = await startRedis();
  });
  afterEach(() => redis?.stop());

  it('shares what one process fetched with the next', async () => {
    await cli.spawn('cat', cli.server.url(), '--cache', redis.origin);
    cli.server.log.length = 0;
    const { bytes, stderr } = await cli.spawn('cat', cli.server.url(), '--cache', redis.origin);
    assertBytes(bytes, content(0, MIB));
    expect([stderr, cli.server.log.length, cli.server.bytesSent]).to.deep.equal(['', 1, 1]);
  });

  it('says once that Redis is down, shows no password, and prints the file', async () => {
    await redis.stop();
    const cache = redis.origin.replace('//', '//:hush@');
    const { code, bytes, stderr } = await cli.spawn('cat', cli.server.url(), '--cache', cache);
    assertBytes(bytes, content(0, MIB));
    expect(stderr)
      .to.match(/^readseeker: [^\n]*ECONNREFUSED[^\n]*\n$/)
      .and.not.include('hush');
    expect(code).to.equal(0);
  });
});
