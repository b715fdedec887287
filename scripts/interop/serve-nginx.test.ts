// The same requests go to nginx and to us.
import { once } from 'node:events';
import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fromFile } from '@core/node-stream';
import { formatContentRange, multipartBoundary, parseMultipart } from '@core/ranges';
import { serveContent } from '@core/serve';
import { collect, content } from '@core/testing';
import { expect } from 'chai';
import { type Daemon, scratchFolder } from '../servers/daemon.js';
import { startNginx } from '../servers/web-servers.js';

const DATE = 'Mon, 01 Jan 2024 00:00:00 GMT';
const EARLIER = 'Sun, 31 Dec 2023 23:59:59 GMT';
const LATER = 'Mon, 01 Jan 2024 00:00:01 GMT';
const SIZES = { small: 100, empty: 0, large: 1_000_003 };

const spaced = (count, step) =>
  `bytes=${Array.from({ length: count }, (_, i) => `${i * step}-${i * step}`).join()}`;

/** `file` and `method` aside, each field is a header. `TAG` stands for that server's ETag. */
type Ask = Record<string, string>;

const SAME: Ask[] = [
  {},
  { file: 'large' },
  { file: 'empty' },
  { file: 'empty', range: 'bytes=0-' },
  { file: 'empty', range: 'bytes=-1' },
  { file: 'large', range: 'bytes=65535-800000' },
  { file: 'large', range: 'bytes=0-299999,700000-' },
  { file: 'large', range: spaced(200, 1000) },
  { method: 'HEAD' },
  { method: 'HEAD', range: 'bytes=10-19' },
  ...'0-0 0- 10-19 99- 99-100 -1 -100 -101 0-499,500-999 0-9,20-29 50-59,0-9 0-0,-1'
    .split(' ')
    .map((list) => ({ range: `bytes=${list}` })),
  ...'100- -0 10-5 abc- 100-200,300- 0-1,x'.split(' ').map((list) => ({ range: `bytes=${list}` })),
  { range: 'BYTES=0-1, 5-6' },
  { range: 'items=0-1' },
  ...['TAG', 'W/TAG', '"x"', DATE, EARLIER, LATER].map((validator) => ({
    range: 'bytes=0-9',
    'if-range': validator,
  })),
  ...['TAG', '"x", TAG', 'W/TAG', '"x"', '*'].flatMap((list) => [
    { 'if-match': list },
    { 'if-none-match': list },
  ]),
  ...[DATE, EARLIER].flatMap((date) => [
    { 'if-modified-since': date },
    { 'if-unmodified-since': date },
  ]),
  { 'if-unmodified-since': LATER },
  { 'if-modified-since': 'soon' },
  { 'if-match': '"x"', 'if-none-match': 'TAG' },
  { 'if-none-match': '"x"', 'if-modified-since': DATE },
  { 'if-none-match': 'TAG', range: 'bytes=100-' },
];

/** The request, then nginx's answer and ours: the status, and the range of each part. */
const DIFFERENT: [Ask, string, string][] = [
  // Ranges are merged, so that no byte is read or sent twice.
  [{ range: 'bytes=0-9,5-14' }, '206 0-9 5-14', '206 0-14'],
  [{ range: 'bytes=0-9,10-19' }, '206 0-9 10-19', '206 0-19'],
  [{ range: 'bytes=0-,0-,0-' }, '200', '206 0-99'],
  // The parts would be many times the file.
  [{ range: spaced(20, 2) }, '206 in 20 parts', '206 0-38'],
  // Each part may cost an upstream request.
  [{ file: 'large', range: spaced(201, 1000) }, '206 in 201 parts', '200'],
  // A numeral may be of any length (RFC 9110, 14.1.2).
  [{ range: 'bytes=0-99999999999999999999' }, '416', '206 0-99'],
  // One invalid range makes the header invalid (14.1.1), but an item may be empty (5.6.1.2).
  [{ range: 'bytes=0-9,10-5' }, '206 0-9', '416'],
  [{ range: 'bytes=0-9,' }, '416', '206 0-9'],
  // It is malformed, and not of another unit.
  [{ range: '0-9' }, '200', '416'],
  // Players add a Range to every request.
  [{ file: 'empty', range: 'bytes=5-9' }, '416', '200'],
  // nginx wants the exact date, unlike 13.1.3, and does not ignore a bad one, unlike 13.1.4.
  [{ 'if-modified-since': LATER }, '200', '304'],
  [{ 'if-unmodified-since': 'soon' }, '412', '200'],
  // A tag overrides a date (13.1.3 and 13.1.4).
  [{ 'if-match': 'TAG', 'if-unmodified-since': EARLIER }, '412', '200'],
  [{ 'if-none-match': 'TAG', 'if-modified-since': EARLIER }, '200', '304'],
  // Refusing methods is up to a router.
  [{ method: 'POST' }, '405', '200'],
];

async function answerOf(origin, { file = 'small', method = 'GET', ...fields }: Ask) {
  const url = `${origin}/${file}`;
  const tag = (await fetch(url, { method: 'HEAD' })).headers.get('etag')!;
  const headers = Object.entries(fields).map(([name, text]) => [name, text.replace('TAG', tag)]);
  const response = await fetch(url, { method, headers: Object.fromEntries(headers) });
  const { status } = response;
  const header = (name) => response.headers.get(name);
  const body = Buffer.from(await response.arrayBuffer());

  // nginx has pages for its errors, and we do not.
  if (status >= 300) return { status, contentRange: header('content-range'), parts: [] };
  const facts = { status, lastModified: header('last-modified') };
  const contentType = header('content-type');
  if (!multipartBoundary(contentType)) {
    const part = { contentRange: header('content-range'), contentType, body };
    return { ...facts, length: header('content-length'), parts: [part] };
  }
  const parts: { contentRange: string; contentType: unknown; body: Buffer }[] = [];
  for await (const part of parseMultipart([body], contentType)) {
    const bytes = Buffer.from(await collect(part.body));
    parts.push({
      contentRange: formatContentRange(part),
      contentType: part.contentType,
      body: bytes,
    });
  }
  return { ...facts, parts };
}

function summary({ status, parts }) {
  if (parts.length > 3) return `${status} in ${parts.length} parts`;
  return [
    status,
    ...parts.flatMap(({ contentRange }) => contentRange?.match(/\d+-\d+/) ?? []),
  ].join(' ');
}

describe('serving, beside nginx', () => {
  const titleOf = (ask) => JSON.stringify(ask).slice(0, 100);
  let root: string;
  let nginx: Daemon;
  let origin: string;
  const server = createServer((req, res) => {
    void fromFile(join(root, req.url!)).then((file) =>
      serveContent(req, res, file, { closeSource: true }),
    );
  });

  before(async () => {
    root = scratchFolder('serve');
    for (const [name, size] of Object.entries(SIZES)) {
      writeFileSync(join(root, name), content(0, size));
      utimesSync(join(root, name), new Date(DATE), new Date(DATE));
    }
    nginx = await startNginx(root);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });

  after(async () => {
    server.close().closeAllConnections();
    await nginx?.stop();
    rmSync(root, { recursive: true });
  });

  for (const ask of SAME) {
    it(`gives the same status and bytes for ${titleOf(ask)}`, async () => {
      expect(await answerOf(origin, ask)).to.deep.equal(await answerOf(nginx.origin, ask));
    });
  }

  for (const [ask, theirs, ours] of DIFFERENT) {
    it(`answers ${titleOf(ask)} with ${ours}, where nginx answers ${theirs}`, async () => {
      const answers = [await answerOf(nginx.origin, ask), await answerOf(origin, ask)];
      expect(answers.map(summary)).to.deep.equal([theirs, ours]);
    });
  }
});
