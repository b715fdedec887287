/**
 * HTTP/2's flow-control windows. A stream gets at most one window in each round trip, so the usual
 * 64 to 256 KiB would hold a link of 120 ms to 2 MB/s. These allow it about 1 Gbit/s.
 */
export const STREAM_WINDOW_BYTES = 16 * 1024 * 1024;
export const CONNECTION_WINDOW_BYTES = 32 * 1024 * 1024;
