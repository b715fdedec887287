import { cached } from '@core/cache';
import { type OpenOptions, open } from '@core/readseeker';
import { type RangeServer, useServer } from '@core/testing';

export const KIB = 1024;
export const MIB = 1024 * KIB;

/** Plans for a fixed link, so that counts of requests do not depend on how busy the machine is. */
export const steady = (source) =>
  cached(source, { link: { roundTripMs: 2, bytesPerSecond: 16e6 } });

/**
 * A server for each test, and a way to open bytes on it. Readers are closed only after the server
 * has checked for unreleased responses, so that closing cannot hide a leak.
 */
export function useRemote() {
  const readers: { close(): Promise<void> }[] = [];
  const remote = {
    server: undefined as unknown as RangeServer,
    async open(bytes: Uint8Array, options: OpenOptions = {}, contentType?: string) {
      const url = remote.server.put('/file', bytes, contentType);
      const reader = await open(url, { retries: 0, ...options });
      readers.push(reader);
      return reader;
    },
  };
  useServer((server) => {
    remote.server = server;
  });
  afterEach(() => Promise.all(readers.splice(0).map((reader) => reader.close())));
  return remote;
}
