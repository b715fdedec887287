import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import { bytesOf, DATE, describeBoth, headersOf, partsOf, TestSource } from './support.js';

const EARLIER = 'Sun, 31 Dec 2023 23:59:59 GMT';
const LATER = 'Mon, 01 Jan 2024 00:00:01 GMT';
const VALIDATORS = { etag: '"v0"', 'last-modified': DATE };
const FILE_HEADERS = { ...VALIDATORS, 'accept-ranges': 'bytes', 'content-type': 'video/mp4' };
const list = (count, item) => `bytes=${Array.from({ length: count }, (_, i) => item(i)).join()}`;

describeBoth('ranges', (ask) => {
  for (const [range, start, end] of [
    ['bytes=0-0', 0, 1],
    ['bytes=10-19', 10, 20],
    ['bytes=-10', 90, 100],
    ['bytes=99-100', 99, 100],
    ['bytes=0-', 0, 100],
    ['bytes=-101', 0, 100],
    ['bytes=0-499,500-999', 0, 100],
    ['bytes=0-,0-,0-', 0, 100],
    ['bytes=20-29,10-19', 10, 30],
    [list(40, (i) => `${2 * i + 1}-${2 * i + 1}`), 1, 80],
  ] as const) {
    it(`answers ${range.slice(0, 30)} with one read of ${start} to ${end}`, async () => {
      const source = new TestSource();
      const response = await ask(source, { headers: { range } });
      expect(response.status).to.equal(206);
      expect(headersOf(response)).to.deep.equal({
        ...FILE_HEADERS,
        'content-range': `bytes ${start}-${end - 1}/100`,
        'content-length': `${end - start}`,
      });
      assertBytes(await bytesOf(response), content(start, end));
      expect(source.reads).to.deep.equal([`${start}-${end}`]);
    });
  }

  for (const range of ['bytes=100-', 'bytes=-0', 'bytes=10-5', 'bytes=abc-']) {
    it(`answers ${range} with a 416 that has none of the file's headers`, async () => {
      const source = new TestSource();
      const options = { fileName: 'a.mp4', cacheControl: 'max-age=60' };
      const response = await ask(source, { headers: { range } }, options);
      expect(response.status).to.equal(416);
      const headers = { 'content-range': 'bytes */100', 'content-length': '0' };
      expect(headersOf(response)).to.deep.equal(headers);
      expect(source.reads).to.deep.equal([]);
    });
  }

  for (const [what, init] of Object.entries({
    'no Range': {},
    'an unknown unit': { headers: { range: 'items=0-1' } },
    'thousands of ranges': { headers: { range: list(3000, () => '0-') } },
    'a Range on a POST': { method: 'POST', headers: { range: 'bytes=0-1' } },
  })) {
    it(`answers ${what} with the file, once`, async () => {
      const response = await ask(new TestSource(), init);
      expect(response.status).to.equal(200);
      expect(headersOf(response)).to.deep.equal({ ...FILE_HEADERS, 'content-length': '100' });
      assertBytes(await bytesOf(response), content(0, 100));
    });
  }

  it('answers any range on an empty file with 200', async () => {
    for (const range of ['bytes=0-', 'bytes=-1', 'bytes=5-9', 'bytes=abc-']) {
      const response = await ask(new TestSource({ size: 0 }), { headers: { range } });
      expect([response.status, response.headers.get('content-length')]).to.deep.equal([200, '0']);
    }
  });

  it('sends several ranges as parts, in the order asked, and reads nothing else', async () => {
    const source = new TestSource();
    const response = await ask(source, { headers: { range: 'bytes=-5,0-9,5-14,16-16' } });
    expect(response.status).to.equal(206);
    expect(response.headers.has('content-range')).to.equal(false);
    const { length } = await bytesOf(response.clone());
    expect(response.headers.get('content-length')).to.equal(`${length}`);
    const part = (start, end) => ({
      range: { start, end },
      size: 100,
      contentType: 'video/mp4',
      body: content(start, end),
    });
    expect(await partsOf(response)).to.deep.equal([part(95, 100), part(0, 15), part(16, 17)]);
    expect(source.reads).to.deep.equal(['95-100', '0-15', '16-17']);
  });

  it('serves 200 ranges, or `maxRanges`', async () => {
    const statusFor = async (count, options?) => {
      const headers = { range: list(count, (i) => `${i * 999}-${i * 999}`) };
      return (await ask(new TestSource({ size: 1e6 }), { method: 'HEAD', headers }, options))
        .status;
    };
    expect([await statusFor(200), await statusFor(201)]).to.deep.equal([206, 200]);
    expect(await statusFor(201, { maxRanges: 201 })).to.equal(206);
    expect(await statusFor(1, { maxRanges: 0 })).to.equal(200);
  });

  it('answers HEAD with the head of GET, and reads nothing', async () => {
    for (const headers of [{}, { range: 'bytes=1-2' }, { range: 'bytes=100-' }]) {
      const source = new TestSource();
      const head = await ask(source, { method: 'HEAD', headers });
      const get = await ask(new TestSource(), { headers });
      expect([head.status, headersOf(head)]).to.deep.equal([get.status, headersOf(get)]);
      expect([await head.text(), source.reads]).to.deep.equal(['', []]);
    }
  });

  for (const facts of [{ size: undefined, length: 100 }, { seekable: false }]) {
    it(`sends the whole of a source with ${JSON.stringify(facts)}`, async () => {
      const response = await ask(new TestSource(facts), { headers: { range: 'bytes=10-19' } });
      expect([response.status, response.headers.get('accept-ranges')]).to.deep.equal([200, 'none']);
      expect(response.headers.get('content-length')).to.equal('size' in facts ? null : '100');
      assertBytes(await bytesOf(response), content(0, 100));
    });
  }
});

describeBoth('conditions', (ask) => {
  const range = 'bytes=0-9';
  const cases: [number, object, object?][] = [
    [206, { range, 'if-range': '"v0"' }],
    [206, { range, 'if-range': DATE }],
    [200, { range, 'if-range': 'W/"v0"' }],
    [200, { range, 'if-range': 'W/"v0"' }, { etag: 'W/"v0"' }],
    [200, { range, 'if-range': '"v0"' }, { etag: 'W/"v0"' }],
    [200, { range, 'if-range': '"v1"' }],
    [200, { range, 'if-range': EARLIER }],
    [200, { range, 'if-range': LATER }],
    [200, { range, 'if-range': 'soon' }, { lastModified: undefined }],
    [200, { range: 'bytes=100-', 'if-range': '"v1"' }],
    [200, { 'if-range': '"v0"' }],

    [200, { 'if-match': '"x", "v0"' }],
    [200, { 'if-match': '"a,b"' }, { etag: '"a,b"' }],
    [200, { 'if-match': '*' }, { etag: undefined }],
    [412, { 'if-match': '"v1"' }],
    [412, { 'if-match': 'W/"v0"' }],
    [412, { 'if-match': 'v0' }],
    [412, { 'if-match': '' }],
    [412, { 'if-match': '"v0"' }, { etag: undefined }],

    [304, { 'if-none-match': '"x", W/"v0"' }],
    [304, { 'if-none-match': '"v0"' }, { etag: 'W/"v0"' }],
    [304, { 'if-none-match': '*' }],
    [200, { 'if-none-match': '"v1"' }],

    [304, { 'if-modified-since': DATE }],
    [304, { 'if-modified-since': LATER }],
    [304, { 'if-modified-since': 'Monday, 01-Jan-24 00:00:00 GMT' }],
    [304, { 'if-modified-since': 'Mon Jan  1 00:00:00 2024' }],
    [200, { 'if-modified-since': 'Sunday, 06-Nov-94 08:49:37 GMT' }],
    [200, { 'if-modified-since': EARLIER }],
    [200, { 'if-modified-since': 'version 2099' }],
    [200, { 'if-modified-since': DATE }, { lastModified: undefined }],

    [200, { 'if-unmodified-since': DATE }],
    [200, { 'if-unmodified-since': '1' }],
    [412, { 'if-unmodified-since': EARLIER }],

    [200, { 'if-match': '"v0"', 'if-unmodified-since': EARLIER }],
    [200, { 'if-none-match': '"v1"', 'if-modified-since': LATER }],
    [304, { 'if-none-match': '"v0"', 'if-modified-since': EARLIER }],
    [200, { 'if-none-match': '', 'if-modified-since': LATER }],
    [412, { 'if-match': '"v1"', 'if-none-match': '"v0"' }],
    [412, { 'if-unmodified-since': EARLIER, range: 'bytes=100-' }],
    [304, { 'if-none-match': '"v0"', range: 'bytes=100-' }],
  ];
  for (const [status, headers, facts] of cases) {
    const file = Object.entries(facts ?? {}).map(([name, value]) => ` if ${name} is ${value}`);
    it(`answers ${JSON.stringify(headers)} with ${status}${file.join()}`, async () => {
      const source = new TestSource(facts);
      const response = await ask(source, { headers });
      expect(response.status).to.equal(status);
      assertBytes(await bytesOf(response), content(0, { 200: 100, 206: 10 }[status] ?? 0));
      expect(source.reads).to.have.length(status < 300 ? 1 : 0);
    });
  }

  it('takes a two-digit year for the future, up to 50 years ahead', async () => {
    const statusFor = async (yearsAhead) => {
      const year = `${new Date().getUTCFullYear() + yearsAhead}`.slice(2);
      const headers = { 'if-modified-since': `Monday, 01-Jan-${year} 00:00:00 GMT` };
      return (await ask(new TestSource(), { headers })).status;
    };
    expect([await statusFor(50), await statusFor(52)]).to.deep.equal([304, 200]);
  });

  it('repeats only the cache headers on a 304', async () => {
    const options = { cacheControl: 'max-age=60', fileName: 'a.mp4' };
    const response = await ask(new TestSource(), { headers: { 'if-none-match': '*' } }, options);
    expect(headersOf(response)).to.deep.equal({ etag: '"v0"', 'cache-control': 'max-age=60' });
  });

  it('repeats the date on a 304 only where there is no ETag', async () => {
    const init = { headers: { 'if-modified-since': DATE } };
    const response = await ask(new TestSource({ etag: undefined }), init);
    expect([response.status, headersOf(response)]).to.deep.equal([304, { 'last-modified': DATE }]);
  });

  it('never answers a POST with 304', async () => {
    const post = async (headers) =>
      (await ask(new TestSource(), { method: 'POST', headers })).status;
    expect(await post({ 'if-none-match': '"v0"' })).to.equal(412);
    expect(await post({ 'if-modified-since': DATE })).to.equal(200);
  });
});

describeBoth('options', (ask) => {
  it("override the source's headers, and judge the conditions", async () => {
    const lastModified = new Date(Date.parse(LATER) + 999);
    const options = { contentType: 'text/plain', etag: 'mine', lastModified };
    expect(headersOf(await ask(new TestSource(), {}, options))).to.include({
      'content-type': 'text/plain',
      etag: '"mine"',
      'last-modified': LATER,
    });
    for (const headers of [{ 'if-none-match': '"mine"' }, { 'if-modified-since': LATER }]) {
      expect((await ask(new TestSource(), { headers }, options)).status).to.equal(304);
    }
  });

  it('leave out validators that are turned off, and what a source says wrongly', async () => {
    const wrong = { etag: '"a\r\nX: y"', lastModified: 'never', contentType: 'a\r\nX: y' };
    for (const response of [
      await ask(
        new TestSource({ contentType: undefined }),
        {},
        { etag: false, lastModified: false },
      ),
      await ask(new TestSource(wrong)),
    ]) {
      expect(headersOf(response)).to.deep.equal({
        'accept-ranges': 'bytes',
        'content-type': 'application/octet-stream',
        'content-length': '100',
      });
    }
  });

  for (const [fileName, expected] of [
    ['a b;c.mp4', 'filename="a b;c.mp4"'],
    ['a"b\\.txt', `filename="a_b_.txt"; filename*=UTF-8''a%22b%5C.txt`],
    ['a\r\nX: y', `filename="a__X: y"; filename*=UTF-8''a%0D%0AX%3A%20y`],
    ["é's (😀)", `filename="_'s (_)"; filename*=UTF-8''%C3%A9%27s%20%28%F0%9F%98%80%29`],
    ['5% %41', `filename="5% _41"; filename*=UTF-8''5%25%20%2541`],
    ['\ud800', `filename="_"; filename*=UTF-8''%EF%BF%BD`],
  ]) {
    it(`keep the file name ${JSON.stringify(fileName)} as text`, async () => {
      const { headers } = await ask(new TestSource(), {}, { fileName });
      expect(headers.get('content-disposition')).to.equal(`attachment; ${expected}`);
    });
  }

  it('can name a file that is shown inline', async () => {
    const { headers } = await ask(new TestSource(), {}, { fileName: 'a', disposition: 'inline' });
    expect(headers.get('content-disposition')).to.equal('inline; filename="a"');
  });
});

describeBoth('an async onError that rejects', (ask) => {
  it('leaves the 502 in place, and is no unhandled rejection', async () => {
    const source = new TestSource({ before: () => Promise.reject(new Error('The disk failed.')) });
    const response = await ask(source, {}, { onError: (error) => Promise.reject(error) });
    expect(response.status).to.equal(502);
  });
});
