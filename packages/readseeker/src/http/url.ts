/** Gives `undefined` unless it is an HTTP URL. The platform's error would quote it, secrets and all. */
export function parseUrl(
  text: string | URL,
  base: string | URL = globalThis.location?.href,
): URL | undefined {
  try {
    const url = new URL(text, base);
    return /^(https?|blob):/.test(url.href) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Takes queries and logins out of the URLs in a text. */
export function redact(text: string | URL): string {
  return `${text}`.replace(/[?#]\S*|(\/\/)[^\s/]*@/g, '$1');
}
