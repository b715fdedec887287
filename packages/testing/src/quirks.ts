// Ways in which real servers go wrong on every request. Each is a value for `server.faults`.
import type { Fault } from './fault.js';
import type { LoggedRequest, RangeServer } from './server.js';

export type Quirk = Fault | ((request: LoggedRequest) => Fault | undefined);

/** The inclusive ends of a closed range. */
function closedRange({ range = '' }: LoggedRequest): { first: number; last: number } | undefined {
  const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(range) ?? [];
  return first && last ? { first: Number(first), last: Number(last) } : undefined;
}

export const quirks = {
  /** Sends just the slice, under a 200 with no Content-Range. */
  unlabelledSlices: (): Quirk => ({ partStatus: 200, label: () => null }),

  /** Gives the end of the slice as the size of the file. */
  echoedSize: (): Quirk => ({ label: ({ start, end }) => `bytes ${start}-${end - 1}/${end}` }),

  /** Answers any Range with `status`. */
  refusesRanges:
    (status = 403): Quirk =>
    ({ range }) =>
      range ? { status } : undefined,

  /** Answers a range of more than `max` bytes, or one with no end, with `status`. */
  refusesLongRanges:
    (max: number, status = 403): Quirk =>
    (request) => {
      const asked = closedRange(request);
      const isLong = asked ? asked.last - asked.first >= max : request.range?.endsWith('-');
      return isLong ? { status } : undefined;
    },

  /** Gives every part the Content-Length of the whole file, which has `size` bytes. */
  wholeLength: (size: number): Quirk => ({ headers: { 'content-length': String(size) } }),

  /** Answers `bytes=-N` with `status`. */
  refusesSuffix:
    (status = 404): Quirk =>
    ({ range }) =>
      range?.startsWith('bytes=-') ? { status } : undefined,

  /** Answers any Range with the whole file under a 206, labelled one byte too long. */
  wholeFileAsPart: (): Quirk => ({
    ranges: () => [{ start: 0, end: Infinity }],
    label: (_, size) => `bytes 0-${size}/${size}`,
  }),

  /** Takes the end of a closed range as exclusive. */
  oneByteShort: (): Quirk => (request) => {
    const asked = closedRange(request);
    return asked && { ranges: () => [{ start: asked.first, end: asked.last }] };
  },

  /** Spells Content-Range as the request's header is spelled, with an equals sign. */
  looseLabel: (): Quirk => ({
    label: ({ start, end }, size) => `bytes=${start}-${end - 1}/${size}`,
  }),

  /** Repeats the range and the length that were asked for, even past the end of the file. */
  labelPastEnd: (): Quirk => (request) => {
    const asked = closedRange(request);
    if (!asked) return undefined;
    return {
      label: (_, size) => `bytes ${asked.first}-${asked.last}/${size}`,
      headers: { 'content-length': String(asked.last + 1 - asked.first), connection: 'close' },
    };
  },

  /** Answers as for an empty file, with a 206 labelled `0-0/0`. */
  emptyFileAsPart: (): Quirk => ({
    status: 206,
    page: '',
    headers: { 'content-range': 'bytes 0-0/0' },
  }),

  /** Sends a later Last-Modified with each response, under the same ETag. */
  movingDate: (): Quirk => {
    let time = Date.now();
    return () => {
      time += 1000;
      return { headers: { 'last-modified': new Date(time).toUTCString() } };
    };
  },

  /** Refuses a request with 503 while `max` others are being served, each with the fault `served`. */
  limitsConnections:
    (server: RangeServer, max: number, served?: Fault): Quirk =>
    () =>
      server.serving >= max ? { status: 503 } : served,

  /** Serves each URL once, and refuses it from then on. */
  oneUseLink: (): Quirk => {
    const used = new Set<string>();
    return ({ url }) => {
      if (used.has(url)) return { status: 403 };
      used.add(url);
      return undefined;
    };
  },

  /** Sends a client that lacks its cookie to `/gate`, which sets the cookie and leads back. */
  cookieGate:
    (): Quirk =>
    ({ url, headers }) => {
      const { pathname, searchParams } = new URL(url, 'http://server');
      if (pathname === '/gate') {
        return {
          redirect: searchParams.get('to') ?? '/',
          headers: { 'set-cookie': 'pass=1; Path=/' },
        };
      }
      if (headers.cookie?.split('; ').includes('pass=1')) return undefined;
      return { redirect: `/gate?to=${encodeURIComponent(url)}` };
    },

  /** Answers with two Content-Length headers, which Node's parser refuses. */
  doubleLength: (): Quirk => ({
    raw: 'HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\nab',
  }),
};
