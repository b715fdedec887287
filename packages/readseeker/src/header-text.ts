/** Whether `text` may stand in a header's value (RFC 9110, 5.5). A line break may not. */
export function isHeaderText(text: string): boolean {
  return /^[\t\x20-\x7e\x80-\xff]*$/.test(text);
}

/** Headers come one character a byte, and `URL` would encode a raw UTF-8 name a second time. */
export function escapeRawBytes(header: string): string {
  return header.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Any other request header could be a secret. `name` is in lower case. */
export function isPublicHeader(name: string): boolean {
  return /^(accept|accept-language|user-agent)$/.test(name);
}
