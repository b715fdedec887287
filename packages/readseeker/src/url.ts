/** Gives `undefined` unless it is an HTTP URL. The platform's error would quote it, secrets and all. */
export function parseUrl(
  text: string | URL,
  base: string | URL = globalThis.location?.href,
): URL | undefined {
  // A hand-made response has an empty URL, which must not come to mean the page.
  if (!text) return undefined;
  try {
    const url = new URL(text, base);
    return /^(https?|blob):$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Takes queries and logins out of the URLs in a text. */
export function redact(text: string | URL): string {
  return String(text)
    .replace(/[?#]\S*/g, '')
    .replace(/\/\/[^\s/]*@/g, '//');
}
