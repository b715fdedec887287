// Which origins do not answer a list of ranges. Finding out costs a round trip and a connection.

/** S3 sends the whole file. Other errors, such as an expired link's 403, say nothing of lists. */
const REFUSING_STATUSES = new Set([200, 400, 405, 416, 501]);
/** A server may be set up anew. */
const REMEMBER_MS = 10 * 60 * 1000;
const MAX_ORIGINS = 1000;

/** When each origin last refused, the oldest first. */
const refusedAt = new Map<string, number>();

/** S3 and Azure Blob Storage serve one range a request. `server` is the header of that name. */
export function isKnownToRefuseLists(server: string | undefined): boolean {
  return /^(AmazonS3|Windows-Azure-Blob)\b/.test(server ?? '');
}

export function hasRefusedLists(url: string | undefined): boolean {
  const time =
    url === undefined || refusedAt.size === 0 ? undefined : refusedAt.get(new URL(url).origin);
  return time !== undefined && Date.now() - time < REMEMBER_MS;
}

/** Takes the status with which a list for `url` was not served. */
export function noteUnservedList(url: string | undefined, status: number): void {
  if (url === undefined || !REFUSING_STATUSES.has(status)) return;
  const { origin } = new URL(url);
  refusedAt.delete(origin);
  refusedAt.set(origin, Date.now());
  const [oldest] = refusedAt.keys();
  if (oldest !== undefined && refusedAt.size > MAX_ORIGINS) refusedAt.delete(oldest);
}
