// URLs are kept as text, because `URL` spells an apostrophe in a query as `%27`, which breaks a
// signature over the query.
import { escapeRawBytes } from '@core/readseeker/internal';

/** As `new URL(reference, base).href`, but a query stays as it was given. */
export function resolveUrl(reference: string, base?: string): string | undefined {
  const text = escapeRawBytes(reference);
  if (!URL.canParse(text, base)) return undefined;
  const { href } = new URL(text, base);
  const query = queryOf(text).replace(/[\t ]/g, encodeURIComponent);
  return query ? href.replace(queryOf(href), () => query) : href;
}

/** With its question mark. */
export function queryOf(url: string): string {
  return /^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? '';
}
