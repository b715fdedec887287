const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
const DATE_FORMS = [
  /^\w{3}, (?<day>\d\d) (?<month>\w{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^\w{3,6}day, (?<day>\d\d)-(?<month>\w{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^\w{3} (?<month>\w{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
];

/**
 * Ms since the epoch, from the three forms of RFC 9110, 5.6.7. `Date.parse` alone will not do: it
 * finds a date in nearly any text, and takes the third form for local time.
 */
export function parseHttpDate(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const fields = DATE_FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  const { day, month = '', year = '', time } = fields ?? {};
  if (!fields || MONTHS.indexOf(month) % 3 !== 0) return undefined;
  const date = Date.parse(`${day} ${month} ${fullYear(year)} ${time} GMT`);
  return Number.isNaN(date) ? undefined : date;
}

/** Two digits stand for the latest such year that is at most 50 years ahead. */
function fullYear(digits: string): string {
  if (digits.length === 4) return digits;
  const latest = new Date().getUTCFullYear() + 50;
  return `${latest - ((latest - Number(digits)) % 100)}`;
}

/** A date in the whole seconds that a header can say, or `undefined` if it is no date. */
export function toHttpTime(date: string | Date): number | undefined {
  const time = typeof date === 'string' ? (parseHttpDate(date) ?? Date.parse(date)) : +date;
  return Number.isNaN(time) ? undefined : Math.floor(time / 1000) * 1000;
}

/** A valid entity tag (RFC 9110, 8.8.3), with quotes added if they are all that it lacks. */
export function toEntityTag(text: string): string | undefined {
  const [, weak = '', , opaque] = /^(W\/)?("?)([ !#-~\x80-\xff]*)\2$/.exec(text) ?? [];
  return text && opaque !== undefined ? `${weak}"${opaque}"` : undefined;
}

/** The tags of a list. A comma may stand inside the quotes. */
export function entityTagsIn(list: string): string[] {
  return list.match(/(?:W\/)?"[^"]*"/g) ?? [];
}

/** RFC 9110, 8.8.3.2. */
export function matchesStrongly(tag: string, current: string | undefined): boolean {
  return tag === current && !tag.startsWith('W/');
}

export function matchesWeakly(tag: string, current: string | undefined): boolean {
  return tag.replace(/^W\//, '') === current?.replace(/^W\//, '');
}
