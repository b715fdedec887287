// The store that --cache names.
import type { Store } from '@core/cache';
import { UsageError } from './errors.js';

export interface OpenStore {
  store: Store;
  close?: () => void;
}

export async function openStore(place: string, maxBytes: number | undefined): Promise<OpenStore> {
  // ioredis turns TLS on only for a scheme in lower case, which is how the parser gives it.
  const url = URL.canParse(place) ? new URL(place).href : '';
  if (/^rediss?:\/\//.test(url)) return openRedis(url);
  if (/^\s*rediss?:|:\/\//i.test(place)) {
    throw new UsageError(
      '--cache needs a folder, or a URL that starts with redis:// or rediss://.',
    );
  }
  const { diskStore } = await import('@core/cache/disk');
  return { store: diskStore(place, { maxBytes }) };
}

async function openRedis(url: string): Promise<OpenStore> {
  const [{ Redis }, { redisStore }] = await Promise.all([
    import('ioredis'),
    import('@core/cache/redis'),
  ]);
  // A command fails as soon as a connection does, and the client goes on reconnecting.
  const client = new Redis(url, { maxRetriesPerRequest: 0 });
  const redis = redisStore(client);

  // The command's own error would speak of retries, where the connection's names the cause.
  let connectionError: unknown;
  client.on('error', (error) => {
    connectionError = error;
  });
  client.on('ready', () => {
    connectionError = undefined;
  });
  const withCause = (error: unknown): never => {
    throw connectionError ?? error;
  };
  return {
    store: {
      get: (key) => redis.get(key).catch(withCause),
      set: (key, value) => redis.set(key, value).catch(withCause),
    },
    close: () => client.disconnect(),
  };
}
