// One function for each conditional header. Each gives `undefined` if its header has no say.
import { entityTagsIn, matchesStrongly, matchesWeakly, parseHttpDate } from './validators.js';

export interface RequestHead {
  readonly method: string;
  /** `name` is in lower case. */
  header(name: string): string | undefined;
}

export interface Validators {
  readonly etag: string | undefined;
  /** Ms since the epoch, in whole seconds. */
  readonly modified: number | undefined;
}

const CONDITIONS = [
  'if-match',
  'if-none-match',
  'if-modified-since',
  'if-unmodified-since',
  'if-range',
];

export function isConditional(request: RequestHead): boolean {
  return CONDITIONS.some((name) => request.header(name) !== undefined);
}

export function isRetrieval({ method }: Pick<RequestHead, 'method'>): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** The status of the first precondition that fails, in the order of RFC 9110, 13.2.2. */
export function failedPrecondition(request: RequestHead, file: Validators): 304 | 412 | undefined {
  if ((ifMatch(request, file) ?? ifUnmodifiedSince(request, file)) === false) return 412;
  if ((ifNoneMatch(request, file) ?? ifModifiedSince(request, file)) === false) {
    return isRetrieval(request) ? 304 : 412;
  }
  return undefined;
}

/** RFC 9110, 13.1.1. */
function ifMatch(request: RequestHead, { etag }: Validators): boolean | undefined {
  const list = request.header('if-match');
  if (list === undefined) return undefined;
  return list === '*' || entityTagsIn(list).some((tag) => matchesStrongly(tag, etag));
}

/** RFC 9110, 13.1.2. */
function ifNoneMatch(request: RequestHead, { etag }: Validators): boolean | undefined {
  const list = request.header('if-none-match');
  if (list === undefined) return undefined;
  return list !== '*' && !entityTagsIn(list).some((tag) => matchesWeakly(tag, etag));
}

/** RFC 9110, 13.1.3. */
function ifModifiedSince(request: RequestHead, { modified }: Validators): boolean | undefined {
  const since = parseHttpDate(request.header('if-modified-since'));
  if (since === undefined || modified === undefined || !isRetrieval(request)) return undefined;
  return modified > since;
}

/** RFC 9110, 13.1.4. */
function ifUnmodifiedSince(request: RequestHead, { modified }: Validators): boolean | undefined {
  const since = parseHttpDate(request.header('if-unmodified-since'));
  if (since === undefined || modified === undefined) return undefined;
  return modified <= since;
}

/** RFC 9110, 13.1.5. */
export function ifRange(request: RequestHead, { etag, modified }: Validators): boolean | undefined {
  const validator = request.header('if-range');
  if (validator === undefined) return undefined;
  const isSameDate = modified !== undefined && parseHttpDate(validator) === modified;
  return isSameDate || matchesStrongly(validator, etag);
}
