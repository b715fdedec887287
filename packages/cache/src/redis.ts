import { Buffer } from 'node:buffer';
import { checkWholeNumber } from '@core/readseeker/internal';
import type { Store } from './store/store.js';

/** How RESP marks a bulk string, which is how node-redis names the type. */
const BLOB_STRING = '$'.charCodeAt(0);

export interface RedisStoreOptions {
  /** Seconds until a value expires, counted from when it was written. Default 7 days. */
  ttl?: number | undefined;
  /** Put before every key. Default `readseeker:`. */
  prefix?: string | undefined;
}

/** A client of `ioredis`, or of `redis` 4 or later. Spelled out, so that we depend on neither. */
export type RedisClient =
  | { getBuffer(key: string): Promise<unknown>; setex: object }
  | { setEx(key: string, seconds: number, value: string): Promise<unknown>; get: object };

type Reply = Promise<Uint8Array | null>;
type SetWithTtl = (key: string, seconds: number, value: Buffer) => Promise<unknown>;

interface IoRedis {
  getBuffer(key: string): Reply;
  setex: SetWithTtl;
}

interface NodeRedis4 {
  commandOptions(options: { returnBuffers: true }): object;
  get(options: object, key: string): Reply;
  setEx: SetWithTtl;
}

interface NodeRedis5 {
  withTypeMapping(mapping: object): { get(key: string): Reply };
  setEx: SetWithTtl;
}

/** Each client has its own way to ask for bytes in place of text. */
function commandsOf(client: IoRedis | NodeRedis4 | NodeRedis5): {
  get: (key: string) => Reply;
  set: SetWithTtl;
} {
  if (typeof client === 'object' && client !== null) {
    if ('getBuffer' in client) {
      return { get: (key) => client.getBuffer(key), set: client.setex.bind(client) };
    }
    if ('withTypeMapping' in client) {
      const binary = client.withTypeMapping({ [BLOB_STRING]: Buffer });
      return { get: (key) => binary.get(key), set: client.setEx.bind(client) };
    }
    if ('commandOptions' in client) {
      const binary = client.commandOptions({ returnBuffers: true });
      return { get: (key) => client.get(binary, key), set: client.setEx.bind(client) };
    }
  }
  throw new TypeError('`client` must be a client of the `redis` or the `ioredis` package.');
}

/** A store in Redis, which many machines may share. The caller connects and closes the client. */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): Store {
  const { ttl = 7 * 24 * 60 * 60, prefix = 'readseeker:' } = options;
  checkWholeNumber('ttl', ttl, 1);
  if (typeof prefix !== 'string') throw new TypeError('`prefix` must be a string.');
  const commands = commandsOf(client as IoRedis | NodeRedis4 | NodeRedis5);
  return {
    get: async (key) => (await commands.get(prefix + key)) ?? undefined,
    async set(key, value) {
      await commands.set(
        prefix + key,
        ttl,
        Buffer.from(value.buffer, value.byteOffset, value.length),
      );
    },
  };
}
