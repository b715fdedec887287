/** Whether `text` may stand in a header's value (RFC 9110, 5.5). A line break may not. */
export function isHeaderText(text: string): boolean {
  return /^[\t\x20-\x7e\x80-\xff]*$/.test(text);
}
