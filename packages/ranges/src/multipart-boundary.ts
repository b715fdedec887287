/** `x-byteranges` is the type's name in early servers (RFC 9110, 14.6). */
const MEDIA_TYPE = /^\s*multipart\/(?:x-)?byteranges\s*;/i;
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;

/** The boundary that a Content-Type names, or `undefined` unless it is multipart/byteranges. */
export function multipartBoundary(contentType: string | null | undefined): string | undefined {
  if (!contentType || !MEDIA_TYPE.test(contentType)) return undefined;
  for (const [, name = '', quoted, bare] of contentType.matchAll(PARAMETER)) {
    if (name.toLowerCase() !== 'boundary') continue;
    return (quoted?.replace(/\\(.)/g, '$1') ?? bare)?.trimEnd() || undefined;
  }
  return undefined;
}
