import {
  type Bytes,
  fromBytes,
  type Locator,
  type OpenOptions,
  type OpenSource,
  open,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { borrow } from '@core/readseeker/internal';
import { fromBlob } from '@core/web-stream';
import { openLocalFile } from '#local-files';

/** A URL or a function that gives one, a path or a `file:` URL, a Blob, bytes, or a Source. */
export type Target = Locator | Blob | Bytes | Source;

/** The options of `open` apply to a URL, and `signal` to every target. */
export interface AnyOptions extends OpenOptions {
  /**
   * `false` refuses a path and a `file:` URL with a `TypeError`. Pass it whenever the target comes
   * from somebody you do not trust. It does not restrict which hosts a URL may name. Default `true`.
   */
  allowFiles?: boolean | undefined;
}

/** Two letters or more, since `C:` starts a path. */
const SCHEME = /^\s*([a-z][a-z\d+.-]+):(\/\/)?/i;

/**
 * Opens whatever a library's user may pass for a file. Always close the result: a Source that was
 * passed in is borrowed, and stays open. In a browser, a string with no scheme is a relative URL.
 */
export async function openAny(target: Target, options: AnyOptions = {}): Promise<OpenSource> {
  const { allowFiles = true, ...openOptions } = options;
  if (typeof allowFiles !== 'boolean') throw new TypeError('`allowFiles` must be true or false.');
  const { signal } = options;
  signal?.throwIfAborted();

  if (typeof target === 'function') return open(target, openOptions);
  if (typeof target === 'string' || tagOf(target) === 'URL') {
    const path = toLocalPath(String(target as string | URL));
    if (path === undefined || !openLocalFile) return open(target as string | URL, openOptions);
    if (allowFiles) return closedOn(signal, await openLocalFile(path));
    throw new TypeError('Only an http: or https: URL is allowed here, and not a local file.');
  }
  if (has(target, 'readAt', 'range')) return borrow(target as Source, signal);
  if (has(target, 'slice', 'arrayBuffer')) return closedOn(signal, fromBlob(target as Blob));
  if (ArrayBuffer.isView(target) || tagOf(target).endsWith('ArrayBuffer')) {
    return closedOn(signal, fromBytes(target as Bytes));
  }
  throw new TypeError('Expected a URL, a path, a Blob, bytes or a Source. Is an `await` missing?');
}

/** `undefined` for any other URL, which `open` reads, or refuses without quoting its secrets. */
function toLocalPath(text: string): string | URL | undefined {
  const [, scheme = '', slashes] = SCHEME.exec(text) ?? [];
  if (/^file$/i.test(scheme)) return new URL(text);
  // A file's name may hold a colon, as `backup-12:30.zip` does.
  return slashes || /^(https?|blob|data)$/i.test(scheme) ? undefined : text;
}

/** Unlike `instanceof`, this knows an object from another realm, such as Jest's or a frame's. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function has(value: unknown, ...methods: string[]): boolean {
  return methods.every((name) => typeof Object(value)[name] === 'function');
}

function closedOn(signal: AbortSignal | undefined, source: OpenSource): OpenSource {
  return signal ? new Abortable(source, signal) : source;
}

class Abortable extends SourceWrapper {
  constructor(source: Source, signal: AbortSignal) {
    super(source);
    this.closeOn(signal, { weak: true });
  }
}
