import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DownloadEvent, download, follow } from '@core/download';
import { ContentHasChangedError } from '@core/readseeker';
import { assertBytes, collect, content, rejection, startServer } from '@core/testing';
import { expect } from 'chai';
import { type Daemon, scratchFolder } from '../servers/daemon.js';
import { startNginx } from '../servers/web-servers.js';

const SIZE = 24 * 1024 * 1024;
const DATE = new Date('2021-02-03T04:05:06Z');

describe('@core/download on nginx, and in faults that take seconds', () => {
  let root: string;
  let nginx: Daemon;
  before(async () => {
    root = scratchFolder('download');
    fs.writeFileSync(join(root, 'large.bin'), content(0, SIZE));
    fs.utimesSync(join(root, 'large.bin'), DATE, DATE);
    nginx = await startNginx(root, { directives: 'limit_rate 4m; gzip on; gzip_types *;' });
  });
  after(async () => {
    await nginx?.stop();
    fs.rmSync(root, { recursive: true });
  });

  it("resumes a download over several connections, and keeps the file's date", async () => {
    const [url, path] = [`${nginx.origin}/large.bin`, join(root, 'saved.bin')];
    const controller = new AbortController();
    const events: DownloadEvent[] = [];
    const requests = (): number => events.filter(({ type }) => type === 'request').length;
    await rejection(
      download(url, path, {
        signal: controller.signal,
        onEvent: (event) => events.push(event),
        onProgress: ({ bytes }) => bytes > SIZE / 3 && requests() > 1 && controller.abort(),
      }),
    );
    expect(requests()).to.be.above(1);

    const { resumedBytes } = await download(`${url}?signature=new`, path);
    expect(events.at(-1)).to.include({ type: 'kept', bytes: resumedBytes });
    assertBytes(fs.readFileSync(path), content(0, SIZE));
    expect(fs.statSync(path).mtime).to.deep.equal(DATE);
  });

  it('uses several connections where only closed ranges work, as on Azure', async () => {
    const server = await startServer({ size: SIZE });
    const whole = { ignoreRange: true, trickle: { bytes: 1000, ms: 100 } };
    server.faults = ({ range }) => (range?.endsWith('-') ? whole : {});
    await download(server.url(), join(root, 'azure.bin')).finally(() => server.close());
    assertBytes(fs.readFileSync(join(root, 'azure.bin')), content(0, SIZE));
  });

  it('outlasts ten seconds of resets in mid-file, with the default options', async () => {
    const server = await startServer({ size: SIZE });
    const end = Date.now() + 10_000;
    server.inject({ cut: { after: 1_000_000, by: 'end' } });
    server.faults = () => ({ reset: Date.now() < end });
    const types = new Set<string>();
    const onEvent = ({ type }) => void types.add(type);
    await download(server.url(), join(root, 'outage.bin'), { onEvent }).finally(() =>
      server.close(),
    );
    assertBytes(fs.readFileSync(join(root, 'outage.bin')), content(0, SIZE));
    expect([...types]).to.include.members(['waiting', 'resumed']);
  });

  it('follows a log that is appended to, giving each line once', async () => {
    const path = join(root, 'growing.log');
    const lines = Array.from({ length: 400 }, (_, n) => `line ${n} ${'.'.repeat(n)}\n`);
    fs.writeFileSync(path, '');
    const writing = (async () => {
      for (const line of lines) await sleep(1).then(() => fs.appendFileSync(path, line));
    })();
    let text = '';
    for await (const chunk of follow(`${nginx.origin}/growing.log`, { interval: 2 })) {
      text += Buffer.from(chunk).toString();
      if (text.length >= lines.join('').length) break;
    }
    await writing;
    expect(text).to.equal(lines.join(''));

    const last = follow(`${nginx.origin}/growing.log`, { lines: 100, stopAtEnd: true });
    expect(Buffer.from(await collect(last)).toString()).to.equal(lines.slice(-100).join(''));
  });

  const OLD = 'an old line\n'.repeat(200);
  const rotations: Record<string, (path: string) => void> = {
    'renamed, and created again after a while': (path) => fs.renameSync(path, `${path}.1`),
    'truncated in place': (path) => fs.truncateSync(path),
    // Within one second, nginx gives it the same ETag and the same date.
    'replaced by one of the same size': (path) => {
      fs.writeFileSync(`${path}.new`, OLD.toUpperCase());
      fs.renameSync(`${path}.new`, path);
    },
  };
  for (const [title, rotate] of Object.entries(rotations)) {
    it(`notices a log that is ${title}`, async () => {
      const path = join(root, 'rotated.log');
      fs.writeFileSync(path, OLD);
      const onEvent = ({ type }) =>
        type === 'waiting' && fs.writeFileSync(path, 'new\n'.repeat(999));
      let text = '';
      const following = async () => {
        for await (const chunk of follow(`${nginx.origin}/rotated.log`, { interval: 2, onEvent })) {
          text += Buffer.from(chunk).toString();
          if (text === OLD) rotate(path);
        }
      };
      expect(await rejection(following())).to.be.instanceOf(ContentHasChangedError);
      expect(text).to.equal(OLD);
    });
  }
});
