// Decides a response. It shares no code with the packages, so that it can show their mistakes.
import type { ByteRange } from '@core/readseeker';
import type { Fault } from './fault.js';

const BOUNDARY = 'c0ffee5eeded';

export interface ServedFile {
  size: number;
  etag: string;
  lastModified: string;
  contentType: string;
  slice(start: number, end: number): Uint8Array;
}

export interface Plan {
  status: number;
  headers: Record<string, string | number | null>;
  /** Literal text, and ranges of the file. */
  body: (string | ByteRange)[];
}

/** The satisfiable ranges, or `undefined` for a header that is to be ignored. */
function parseRanges(header: string | undefined, size: number): ByteRange[] | undefined {
  if (!header?.startsWith('bytes=')) return undefined;
  const ranges = header.slice('bytes='.length).split(',');
  return ranges.flatMap((text) => {
    const [, first, last] = /^(\d*)-(\d*)$/.exec(text.trim()) ?? [];
    const start = first ? Number(first) : Math.max(0, size - Number(last));
    const end = first && last ? Math.min(Number(last) + 1, size) : size;
    return start < end ? [{ start, end }] : [];
  });
}

export function planResponse(file: ServedFile, range: string | undefined, fault: Fault): Plan {
  if (fault.redirect) return { status: 302, headers: { location: fault.redirect }, body: [] };
  if (fault.status) {
    const body = [204, 304].includes(fault.status)
      ? []
      : [fault.page ?? `Status ${fault.status}\n`];
    return { status: fault.status, headers: {}, body };
  }

  const { size, contentType } = file;
  const headers = {
    'accept-ranges': 'bytes',
    'content-type': contentType,
    'last-modified': file.lastModified,
    etag: file.etag,
  };
  const asked = fault.ignoreRange ? undefined : parseRanges(range, size);
  if (!asked) return { status: 200, headers, body: [{ start: 0, end: size }] };
  if (asked.length === 0) {
    return { status: 416, headers: { 'content-range': `bytes */${size}` }, body: [] };
  }

  const served = (fault.ranges?.(asked) ?? asked).map(({ start, end }) => ({
    start,
    end: Math.min(end, start + (fault.cap ?? Infinity), size),
  }));
  const label = ({ start, end }: ByteRange): string => `bytes ${start}-${end - 1}/${size}`;
  const [only] = served;
  if (only && served.length === 1) {
    const text = fault.label ? fault.label(only, size) : label(only);
    const status = fault.partStatus ?? 206;
    return { status, headers: { ...headers, 'content-range': text }, body: served };
  }
  const parts = served.flatMap((part) => [
    `\r\n--${BOUNDARY}\r\nContent-Type: ${contentType}\r\nContent-Range: ${label(part)}\r\n\r\n`,
    part,
  ]);
  return {
    status: 206,
    headers: { ...headers, 'content-type': `multipart/byteranges; boundary=${BOUNDARY}` },
    body: [...parts, `\r\n--${BOUNDARY}--\r\n`],
  };
}
