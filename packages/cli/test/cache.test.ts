import { once } from 'node:events';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import { MIB, useCli } from './run.js';

describe('readseeker --cache DIR', () => {
  const cli = useCli();
  const cat = (...args: string[]) => cli.run('cat', cli.server.url(), '--cache', 'kept', ...args);

  it('prints a file again for one small request, and any part of it', async () => {
    await cat();
    for (const [args, start] of [
      [[], 0],
      [['-r', '-500'], MIB - 500],
    ] as const) {
      const { length } = cli.server.log;
      const { bytesSent } = cli.server;
      const { bytes, stderr } = await cat(...args);
      assertBytes(bytes, content(start, MIB));
      expect([stderr, cli.server.log.length - length]).to.deep.equal(['', 1]);
      expect(cli.server.bytesSent - bytesSent).to.equal(1);
    }
  });

  it('prints the new bytes of a replaced file', async () => {
    await cat();
    cli.server.replace();
    assertBytes((await cat()).bytes, (await cli.run('cat', cli.server.url())).bytes);
  });

  it('gives each login its own bytes, where Vary says so', async () => {
    cli.server.faults = ({ headers }) => {
      cli.server.put('/file', Buffer.alloc(200_000, headers.authorization));
      return { headers: { vary: 'Authorization' } };
    };
    for (const login of ['one', 'two', 'one']) {
      cli.server.log.length = 0;
      assertBytes((await cat('-H', `Authorization: ${login}`)).bytes, Buffer.alloc(200_000, login));
    }
    expect(cli.server.bytesSent).to.equal(1);
  });

  it('keeps nothing of a no-store response', async () => {
    cli.server.faults = { headers: { 'cache-control': 'no-store' } };
    await cat();
    cli.server.log.length = 0;
    assertBytes((await cat()).bytes, content(0, MIB));
    expect(cli.server.bytesSent).to.be.at.least(MIB);
  });

  for (const scheme of ['rediss', 'REDISS', ' Rediss']) {
    it(`speaks TLS to "${scheme}://", and so keeps the password`, async () => {
      const received: Buffer[] = [];
      const redis = createServer((socket) =>
        socket
          .on('error', () => {})
          .once('data', (data: Buffer) => received.push(data) && socket.destroy()),
      );
      await once(redis.listen(0, '127.0.0.1'), 'listening');
      const place = `${scheme}://:hush@127.0.0.1:${(redis.address() as AddressInfo).port}`;
      const { stderr } = await cat('--cache', place).finally(() => redis.close());
      const TLS_HANDSHAKE = 0x16;
      expect(received[0][0]).to.equal(TLS_HANDSHAKE);
      expect(Buffer.concat(received).toString() + stderr).not.to.include('hush');
    });
  }

  it('prints a range from a server without ranges', async () => {
    cli.server.faults = { ignoreRange: true };
    assertBytes((await cat('-r', '500000-500009')).bytes, content(500_000, 500_010));
    assertBytes((await cat('-r', '-10')).bytes, content(MIB - 10, MIB));
  });

  it('keeps the folder within --cache-size', async () => {
    assertBytes((await cat('--cache-size', '0.5M')).bytes, content(0, MIB));
    const folder = join(cli.folder, 'kept');
    const sizes = readdirSync(folder).map((name) => statSync(join(folder, name)).size);
    expect(sizes.reduce((sum, size) => sum + size)).to.be.within(MIB / 8, MIB / 2);
  });

  it('says once that the folder is unusable, and prints the file all the same', async () => {
    writeFileSync(join(cli.folder, 'kept'), '');
    const { code, bytes, stderr } = await cat();
    assertBytes(bytes, content(0, MIB));
    expect(stderr).to.match(/^readseeker: [^\n]*ENOTDIR[^\n]*\n$/);
    expect(code).to.equal(0);
  });
});
