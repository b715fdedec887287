// Parsing URLs, and taking their secrets out.

/** A URL that has all of a scheme's `marks` is signed, and its `parameters` do not name the file. */
const SIGNING_SCHEMES = [
  { marks: [/^X-Amz-Signature$/], parameters: /^X-Amz-/ },
  { marks: [/^X-Goog-Signature$/], parameters: /^X-Goog-/ },
  // CloudFront.
  {
    marks: [/^Signature$/, /^Key-Pair-Id$/],
    parameters: /^(Signature|Key-Pair-Id|Expires|Policy)$/,
  },
  // Azure's shared access signatures.
  {
    marks: [/^sig$/, /^s[ve]$/],
    parameters: /^s(ig|v|s|rt|r|p|t|e|ip|pr|i|k(oid|tid|t|e|s|v))$/,
  },
  // The older signatures of S3 and Google, Cloud CDN, Alibaba's OSS, Laravel and their like.
  {
    marks: [/^signature$/i],
    parameters:
      /^(signature|expires|keyname|(aws|oss)accesskeyid|googleaccessid|(x-amz-)?security-token)$/i,
  },
  // nginx's secure links.
  { marks: [/^md5$/, /^expires$/], parameters: /^(md5|expires)$/ },
];

/**
 * Takes out of a URL what changes while the file does not: the password and the signature. Any
 * other parameter, even `token`, may be what names the file. Text that is no URL stays as it is.
 */
export function stableUrl(name: string | URL): string {
  const text = String(name);
  const url = /^https?:\/\//i.test(text) ? parseUrl(text) : undefined;
  if (!url) return text;
  url.password = '';
  const names = [...url.searchParams.keys()];
  const scheme = SIGNING_SCHEMES.find(({ marks }) =>
    marks.every((mark) => names.some((name) => mark.test(name))),
  );
  if (scheme) {
    const pairs = url.search.slice(1).split('&');
    url.search = pairs
      .filter((pair) => !scheme.parameters.test(pair.split('=')[0] ?? ''))
      .join('&');
  }
  return url.href;
}

/** `URL` writes an apostrophe in a query as %27, which breaks a signature over the query's text. */
const givenQueries = new WeakMap<URL, string>();

/** Gives `undefined` unless it is an HTTP URL. The platform's error would quote it, secrets and all. */
export function parseUrl(
  text: string | URL,
  base: string | URL = globalThis.location?.href,
): URL | undefined {
  // A hand-made response has an empty URL, which must not come to mean the page.
  if (!text) return undefined;
  try {
    const url = new URL(text, base);
    const query = queryWithApostrophes(String(text));
    if (query) givenQueries.set(url, query);
    return /^(https?|blob):$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** The `href` of a URL from `parseUrl`, with the apostrophes of its query as they were. */
export function hrefAsGiven(url: URL): string {
  return withQuery(url.href, givenQueries.get(url));
}

/** The query of `text` with its apostrophes left alone, or `undefined` if it has none. */
export function queryWithApostrophes(text: string): string | undefined {
  const query = /^[^?#]*(\?[^#]*)/.exec(text)?.[1];
  // Only the schemes that `URL` knows have their apostrophes encoded.
  return query?.includes("'") ? new URL(`x:/${query}`).search : undefined;
}

export function withQuery(href: string, query: string | undefined): string {
  return query === undefined ? href : href.replace(/\?[^#]*/, () => query);
}

/** The path and query that a request for `href` sends. */
export function requestTargetOf(href: string): string {
  const { pathname, search } = new URL(href);
  return pathname + (queryWithApostrophes(href) ?? search);
}

/** Takes queries and logins out of the URLs in a text. */
export function redact(text: string | URL): string {
  return String(text)
    .replace(/[?#]\S*/g, '')
    .replace(/\/\/[^\s/]*@/g, '//');
}
