// Maps a client's request to a URL under the origin, and back. No I/O.
import { resolveUrl } from './url.js';

/** Some servers decode a path more than once, so it is judged as each of them would see it. */
const DECODINGS = 3;
/** Windows also splits at `\` and trims dots and spaces, and Tomcat drops what follows `;`. */
const PARENT_SEGMENT = /[/\\]\.\.[. ]*([/\\;?#]|$)/;
const CONTROL_CHARACTER = /[^ -~\x80-\uffff]/;

/** The origin and the path that a proxy is confined to. */
export class Base {
  readonly origin: string;
  readonly protocol: string;
  /** From a login in the origin's URL. */
  readonly #authorization: string | undefined;
  /** It does not end with a slash. */
  readonly #prefix: string;

  constructor(origin: string | URL) {
    const url = URL.canParse(String(origin)) ? new URL(origin) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
      throw new TypeError(
        '`origin` must be an http or https URL with no query, such as https://example.com/files.',
      );
    }
    this.origin = url.origin;
    this.protocol = url.protocol;
    this.#prefix = url.origin + url.pathname.replace(/\/$/, '');
    if (url.username || url.password) {
      const login = Buffer.from(percentDecode(`${url.username}:${url.password}`), 'latin1');
      this.#authorization = `Basic ${login.toString('base64')}`;
    }
  }

  get loginHeaders(): Record<string, string> {
    return this.#authorization ? { authorization: this.#authorization } : {};
  }

  /** The URL for a request's target, or `undefined` if any server might take it to lie outside. */
  resolve(target: string): string | undefined {
    if (!target.startsWith('/') || target.includes('#')) return undefined;
    let [path = ''] = target.split('?', 1);
    for (let round = 0; round < DECODINGS; round++) path = percentDecode(path);
    if (PARENT_SEGMENT.test(path) || CONTROL_CHARACTER.test(path)) return undefined;
    return resolveUrl(this.#prefix + target);
  }

  contains(url: string): boolean {
    const prefix = this.#prefix;
    return url.startsWith(prefix) && this.resolve(url.slice(prefix.length)) !== undefined;
  }

  /**
   * A Location in the response to `url`, as the client needs it. One under the base is made relative,
   * so that it leads back to the proxy wherever that is mounted.
   */
  relocate(location: string, url: string): string {
    const href = resolveUrl(location, url);
    if (!href) return location;
    if (!href.startsWith(`${this.#prefix}/`)) return href;
    const [path = ''] = url.slice(this.#prefix.length + 1).split('?', 1);
    const depth = path.split('/').length - 1;
    return `./${'../'.repeat(depth)}${href.slice(this.#prefix.length + 1)}`;
  }
}

/** To one character a byte. Unlike `decodeURIComponent`, it takes any text. */
function percentDecode(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
