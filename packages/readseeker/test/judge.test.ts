import { expect } from 'chai';
import { rangeHeader } from '../src/http/judge/verdict.js';
import { judge } from '../src/http/judge/judge.js';

const SIZE = 3_000_000;
const DATE = 'Mon, 01 Jan 2024 00:00:00 GMT';
const URL_WITH_SECRETS = 'http://me:hunter2@files.test/f?sig=hunter2';

/** `first` and `last` are inclusive, as in the header. */
const closed = (first, last, more = {}) => ({
  form: 'closed',
  start: first,
  end: last + 1,
  mayReadWhole: first === 0,
  ...more,
});
const from = (start) => ({ form: 'open-ended', start, end: Infinity, mayReadWhole: start === 0 });
const OPENING = closed(0, 65_535, { needsSize: true });
const MIDDLE = closed(500_000, 500_099);
const FORWARD = closed(500_000, 500_099, { mayReadWhole: true });
const PLAIN = { form: 'plain', start: 0, end: Infinity, mayReadWhole: true };
const SUFFIX = { form: 'suffix', length: 4096 };
const LIST = { form: 'list', ranges: [{ start: 0, end: 1 }] };
const ADOPTED = { form: 'unknown' };

const status = (code, headers = {}, more = {}) => ({ status: code, headers, ...more });
const whole = (length?, headers = {}, more = {}) =>
  status(200, { 'content-length': length, ...headers }, more);
const part = (label, length?, headers = {}, more = {}) =>
  status(206, { 'content-range': label, 'content-length': length, ...headers }, more);
const middle = (headers, more = {}) => part(`bytes 500000-500099/${SIZE}`, 100, headers, more);

const NEW = {};
const OPENED = { version: { size: SIZE, etag: '"a"', lastModified: DATE }, seekable: true };

function verdictOn(ask, { headers, ...answer }, known) {
  const get = (name) => headers[name]?.toString() ?? null;
  return judge(
    ask,
    {
      url: URL_WITH_SECRETS,
      time: Date.parse(DATE),
      redirects: 0,
      headers: { get },
      ...answer,
    } as never,
    { version: {}, seekable: undefined, validate: 'etag', keepEncoding: false, ...known },
  );
}

function summarize(verdict) {
  const size = verdict.version?.size === undefined ? '' : ` of ${verdict.version.size}`;
  switch (verdict.kind) {
    case 'bytes':
      return `bytes ${verdict.placement.start}-${verdict.placement.end - 1}${size}`;
    case 'plainer':
      return `ask ${rangeHeader(verdict.request) ?? 'with no Range'}`;
    case 'redirect':
      return `go to ${verdict.to}`;
    case 'repeat':
      return verdict.change;
    case 'wait':
      return `wait ${verdict.error.retryAfter ?? 'a while'}${verdict.isBusy ? ', busy' : ''}`;
    case 'error':
      return verdict.error.name;
    default:
      return verdict.kind + size;
  }
}

const CHANGED = 'ContentHasChangedError';
const NO_RANGES = 'RangeRequestsNotSupportedError';
const UNUSABLE = 'ProtocolError';
const REFUSED = 'HttpStatusError';
const GO_PLAIN = 'ask with no Range';
const THE_MIDDLE = `bytes 500000-500099 of ${SIZE}`;
const THE_FILE = `bytes 0-2999999 of ${SIZE}`;
const CORS = { isCrossOrigin: true };
const GZIP = { 'content-encoding': 'gzip' };

// Each row: the title, what was asked, the answer, what was known, and the verdict.
// biome-ignore format: a table reads best with a row on each line
const TABLES = {
  'sound answers': [
    ['the range', MIDDLE, middle({}), OPENED, THE_MIDDLE],
    ['a capped range', MIDDLE, part(`bytes 500000-500009/${SIZE}`, 10), OPENED, `bytes 500000-500009 of ${SIZE}`],
    ['an unknown total', OPENING, part('bytes 0-65535/*', 65_536), NEW, 'bytes 0-65535'],
    ['the tail', SUFFIX, part(`bytes 2995904-2999999/${SIZE}`, 4096), NEW, `bytes 2995904-2999999 of ${SIZE}`],
    ['the parts of a list', LIST, status(206), OPENED, 'parts'],
    ["the caller's own 206", ADOPTED, middle({}), NEW, THE_MIDDLE],
  ],
  'a size that echoes the request': [
    ['a slice under 200', OPENING, whole(65_536), NEW, GO_PLAIN],
    ['a later slice under 200', MIDDLE, whole(100), OPENED, NO_RANGES],
    ['a later slice, read forwards', FORWARD, whole(100), OPENED, GO_PLAIN],
    ['a later slice of no stated length', FORWARD, whole(), OPENED, GO_PLAIN],
    ['all the rest under 200', FORWARD, whole(SIZE - 500_000), OPENED, GO_PLAIN],
    ['a later 200 while the size is unknown', FORWARD, whole(SIZE), NEW, GO_PLAIN],
    ['the tail under 200', SUFFIX, whole(4096), NEW, 'ask bytes=0-0'],
    ['a total that is the end asked for', OPENING, part('bytes 0-65535/65536', 65_536), NEW, 'ask bytes=0-'],
    ['a total that is the length of the tail', SUFFIX, part('bytes 0-4095/4096', 4096), NEW, 'ask bytes=0-0'],
    ['such a total where no size is needed', MIDDLE, part('bytes 500000-500099/500100', 100, { etag: '"a"' }), NEW, 'bytes 500000-500099'],
    ['such a total with no validator', MIDDLE, part('bytes 500000-500099/500100', 100), NEW, 'ask bytes=500000-'],
    ['a slice labelled as a file of its own', closed(10, 1009), part('bytes 0-999/1000', 1000, { etag: '"a"' }), NEW, 'ask bytes=10-'],
    ['all the rest labelled as a file of its own', from(10), part('bytes 0-89/90', 90), NEW, NO_RANGES],
    ['such a total against the known size', MIDDLE, part('bytes 500000-500099/500100', 100), OPENED, 'ask bytes=500000-'],
    ['such a total that is the known size', closed(0, 99), part('bytes 0-99/100', 100), { version: { size: 100 } }, 'bytes 0-99 of 100'],
    ['the answer to an open range', from(0), part('bytes 0-65535/65536', 65_536), NEW, 'bytes 0-65535 of 65536'],
  ],
  'ranges that are ignored or broken': [
    ['the whole file at its start', OPENING, whole(SIZE), NEW, THE_FILE],
    ['the whole file elsewhere', MIDDLE, whole(SIZE), OPENED, NO_RANGES],
    ['the whole file for a forward reader', FORWARD, whole(SIZE), OPENED, THE_FILE],
    ['the whole file under 206', MIDDLE, part(`bytes 0-${SIZE}/${SIZE}`, SIZE), OPENED, NO_RANGES],
    ['the whole file for a suffix (Azure)', SUFFIX, whole(SIZE), NEW, `unserved of ${SIZE}`],
    ['a small whole file for a suffix', SUFFIX, whole(5000), NEW, 'bytes 0-4999 of 5000'],
    ['the whole file for a list (S3)', LIST, whole(SIZE), OPENED, 'unserved'],
    ['a stale label on the whole file', OPENING, whole(SIZE, { 'content-range': `bytes 5-9/${SIZE}` }), NEW, THE_FILE],
    ['an empty part', MIDDLE, part(`bytes 500000-499999/${SIZE}`, 0), OPENED, 'ask bytes=500000-'],
    ['an empty part for an open range', from(500_000), part(`bytes 500000-499999/${SIZE}`, 0), OPENED, UNUSABLE],
    ['an empty part, read forwards', FORWARD, part(`bytes 500000-500099/${SIZE}`, 0), OPENED, GO_PLAIN],
    ['a part that starts late', MIDDLE, part(`bytes 500001-500099/${SIZE}`, 99), OPENED, UNUSABLE],
    ['a part longer than its label', MIDDLE, part(`bytes 500000-500099/${SIZE}`, 101), OPENED, UNUSABLE],
    ['no label at opening', OPENING, status(206), NEW, 'ask bytes=0-'],
    ['no label for an open range', from(0), status(206), NEW, GO_PLAIN],
    ['no label for a plain GET', PLAIN, status(206), NEW, UNUSABLE],
  ],
  'a loose Content-Range': [
    ['with an equals sign', MIDDLE, part(`bytes=500000-500099/${SIZE}`, 100), OPENED, THE_MIDDLE],
    ['with no unit', MIDDLE, part(`500000-500099/${SIZE}`, 100), OPENED, THE_MIDDLE],
    ['with an exclusive end', MIDDLE, part(`bytes 500000-500100/${SIZE}`, 100), OPENED, THE_MIDDLE],
    ['in another unit', MIDDLE, part(`items 500000-500099/${SIZE}`, 100), OPENED, UNUSABLE],
    ['past the size, with the true length', OPENING, part('bytes 0-65535/5000', 5000), NEW, 'bytes 0-4999 of 5000'],
    ['past the size, with a length past it too', OPENING, part('bytes 0-65535/5000', 65_536), NEW, 'ask bytes=0-'],
    ['past a size that another read has learned', MIDDLE, part('bytes 500000-500099/500050', 100), { version: { size: 500_050 } }, 'ask bytes=500000-500049'],
    ['on an empty file', OPENING, part('bytes 0-0/0', 0), NEW, 'end of 0'],
    ['on an empty file, ending at -1', OPENING, part('bytes 0--1/0'), NEW, 'end of 0'],
    ['with a total of 0 beside real bytes', OPENING, part('bytes 0-65535/0', 65_536), NEW, 'ask bytes=0-'],
  ],
  'a 416': [
    ['for an empty file', OPENING, status(416, { 'content-range': 'bytes */0' }), NEW, 'end of 0'],
    ['for running over the end', OPENING, status(416, { 'content-range': 'bytes */100' }), NEW, 'ask bytes=0-99'],
    ['with no size', MIDDLE, status(416), NEW, 'ask bytes=500000-'],
    ['with no size, for an open range', from(9), status(416), NEW, 'end'],
    ['with no size, before any range has worked', { ...from(9), mayReadWhole: true }, status(416), NEW, GO_PLAIN],
    ['inside the known size', MIDDLE, status(416), OPENED, CHANGED],
    ['inside the known size, read forwards', FORWARD, status(416), OPENED, GO_PLAIN],
    ['for a plain GET', PLAIN, status(416), NEW, REFUSED],
  ],
  'other statuses': [
    ['501 for a closed range', OPENING, status(501), NEW, 'ask bytes=0-'],
    ['403 for any range', OPENING, status(403), NEW, GO_PLAIN],
    ['403 once ranges have worked', FORWARD, status(403), OPENED, REFUSED],
    ['404 for a suffix', SUFFIX, status(404), NEW, 'ask bytes=0-0'],
    ['404 a second time', closed(0, 0, { refusedWith: 404 }), status(404), NEW, REFUSED],
    ['500 for a suffix', SUFFIX, status(500), NEW, 'ask bytes=0-0'],
    ['410', OPENING, status(410), NEW, REFUSED],
    ['401', OPENING, status(401), NEW, REFUSED],
    ['401 while a new token can be had', OPENING, status(401, {}, { mayRenewHeaders: true }), NEW, 'renew-headers'],
    ['400 for a list', LIST, status(400), OPENED, 'unserved'],
    ["Cloudflare's 522", MIDDLE, status(522), OPENED, 'wait a while'],
    ["Cloudflare's 526, a bad certificate", MIDDLE, status(526), OPENED, REFUSED],
    ['503', MIDDLE, status(503), OPENED, 'wait a while, busy'],
  ],
  'a stated wait': [
    ['in seconds', MIDDLE, status(429, { 'retry-after': '3' }), OPENED, 'wait 3000, busy'],
    ['as a date', MIDDLE, status(503, { 'retry-after': 'Mon, 01 Jan 2024 00:00:09 GMT' }), OPENED, 'wait 9000, busy'],
    ['in RateLimit', MIDDLE, status(429, { ratelimit: '"x";r=0;t=7' }), OPENED, 'wait 7000, busy'],
    ['for the spent quota alone', MIDDLE, status(429, { ratelimit: '"day";r=9;t=900, "s";t=2;r=0' }), OPENED, 'wait 2000, busy'],
    ['in an earlier draft', MIDDLE, status(429, { ratelimit: 'limit=9, remaining=0, reset=4' }), OPENED, 'wait 4000, busy'],
    ['in RateLimit-Reset', MIDDLE, status(429, { 'ratelimit-reset': '5' }), OPENED, 'wait 5000, busy'],
    ['that has nothing to do with the fault', MIDDLE, status(502, { 'ratelimit-reset': '50' }), OPENED, 'wait a while'],
  ],
  versions: [
    ['another ETag', MIDDLE, middle({ etag: '"b"' }), OPENED, CHANGED],
    ['another size', MIDDLE, part('bytes 500000-500099/999999', 100), OPENED, CHANGED],
    ['another date', MIDDLE, middle({ 'last-modified': 'Tue, 02 Jan 2024 00:00:00 GMT' }), OPENED, CHANGED],
    ['another date under the same strong ETag', MIDDLE, middle({ etag: '"a"', 'last-modified': 'now' }), OPENED, THE_MIDDLE],
    ['another date under a weak ETag', MIDDLE, middle({ etag: 'W/"a"', 'last-modified': 'now' }), OPENED, CHANGED],
    ['another size under the same strong ETag', MIDDLE, part('bytes 500000-500099/999999', 100, { etag: '"a"' }), OPENED, CHANGED],
  ],
  'Content-Encoding': [
    ['a charset', MIDDLE, middle({ 'content-encoding': 'UTF-8' }), OPENED, THE_MIDDLE],
    ['aws-chunked', MIDDLE, middle({ 'content-encoding': 'aws-chunked' }), OPENED, THE_MIDDLE],
    ['gzip beside aws-chunked', MIDDLE, middle({ 'content-encoding': 'aws-chunked,GZIP' }), OPENED, UNUSABLE],
    ['gzip that is wanted', MIDDLE, middle(GZIP), { keepEncoding: true }, THE_MIDDLE],
    ['gzip that the transport has undone', MIDDLE, middle(GZIP, { isDecoded: true }), { keepEncoding: true }, UNUSABLE],
    ['plain bytes after gzip', MIDDLE, middle({}), { keepEncoding: true, validate: 'off', version: { contentEncoding: 'gzip' } }, CHANGED],
    ['gzip that we did not decline (nginx)', OPENING, whole(undefined, GZIP, { mayDeclineEncoding: true }), NEW, 'decline-encoding'],
    ['gzip that is stored (S3)', MIDDLE, middle(GZIP, { mayDeclineEncoding: true }), NEW, UNUSABLE],
  ],
  CORS: [
    ['a hidden label', MIDDLE, part(undefined, 100, {}, CORS), OPENED, 'bytes 500000-500099'],
    ['a hidden label on too many bytes', MIDDLE, part(undefined, 101, {}, CORS), OPENED, UNUSABLE],
    ['a length that may be that of gzip', ADOPTED, whole(1234, {}, CORS), NEW, 'bytes 0-Infinity'],
  ],
  redirects: [
    ['within the origin', MIDDLE, status(302, { location: 'http://files.test/g' }), NEW, 'go to http://me:hunter2@files.test/g'],
    ['to another origin', MIDDLE, status(307, { location: '//cdn.test/g' }), NEW, 'go to http://cdn.test/g'],
    ['to a file', MIDDLE, status(302, { location: 'file:///g' }), NEW, UNUSABLE],
    ['in a loop', MIDDLE, status(302, { location: '/f' }, { redirects: 20 }), NEW, UNUSABLE],
    ['to nowhere', MIDDLE, status(302), NEW, REFUSED],
  ],
};

describe('the judge', () => {
  for (const [topic, rows] of Object.entries(TABLES)) {
    describe(`on ${topic}`, () => {
      for (const [title, ask, answer, known, expected] of rows as never[][]) {
        it(`${String(title)}: ${String(expected)}`, () => {
          const verdict = verdictOn(ask, answer, known);
          expect(summarize(verdict)).to.equal(expected);
          if ('error' in verdict) expect(verdict.error.message).to.not.match(/hunter2|undefined/);
        });
      }
    });
  }

  const messages = [
    [status(404), '404 Not Found: http://files.test/f'],
    [
      status(401),
      '401 Unauthorized: http://files.test/f. Credentials are missing or have expired.',
    ],
    [status(418), 'Status 418: http://files.test/f'],
    [
      status(404, {}, { excerpt: '{"error":{"code":404,"errors":[{"reason":"notFound"}]}}' }),
      '404 Not Found (notFound): http://files.test/f',
    ],
    [
      status(404, {}, { excerpt: '<Code>\u001b[2J hunter2</Code>' }),
      '404 Not Found: http://files.test/f',
    ],
  ] as const;
  for (const [answer, message] of messages) {
    it(`says "${message}" of ${JSON.stringify(answer)}`, () => {
      expect(verdictOn(MIDDLE, answer, OPENED)).to.have.nested.property('error.message', message);
    });
  }
});
