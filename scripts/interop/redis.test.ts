import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { cached, type StoreEvent } from '@core/cache';
import { redisStore } from '@core/cache/redis';
import { open } from '@core/readseeker';
import { createRangeProxy } from '@core/serve/proxy';
import {
  assertBytes,
  assertContent,
  content,
  describeStore,
  type RangeServer,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { createClient as createClient4 } from 'redis4';
import { compile, execute } from '../docs/programs.js';
import { samplesTestedBy } from '../docs/samples.js';
import type { Daemon } from '../servers/daemon.js';
import { startRedis } from '../servers/redis.js';

const SIZE = 1024 * 1024;
const PATIENT = { storeTimeout: 60_000 };
const ignore = () => {};

const CLIENTS = {
  'redis 5': async (url) => {
    const client = await createClient({ url }).on('error', ignore).connect();
    return { client, close: () => client.destroy() };
  },
  'redis 4': async (url) => {
    const client = await createClient4({ url }).on('error', ignore).connect();
    return { client, close: () => client.disconnect() };
  },
  ioredis: async (url) => {
    const client = new Redis(url).on('error', ignore);
    return { client, close: () => client.disconnect() };
  },
};

describe('redisStore on redis-server', () => {
  let redis: Daemon;
  let admin: Redis;
  let upstream: RangeServer;
  let events: StoreEvent[];
  const cleanUps: (() => unknown)[] = [];

  before(async () => {
    redis = await startRedis();
    admin = new Redis(redis.origin);
  });
  beforeEach(async () => {
    events = [];
    await admin.flushall();
  });
  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  });
  after(() => {
    admin.disconnect();
    return redis.stop();
  });
  useServer((server) => (upstream = server), { size: SIZE });

  async function connect(kind: keyof typeof CLIENTS, options = {}, url = redis.origin) {
    const { client, close } = await CLIENTS[kind](url);
    cleanUps.push(close);
    return redisStore(client, options);
  }

  /** Reads most of the file as one machine would, and gives the number of requests that it took. */
  async function read(store, options = {}) {
    const source = await open(upstream.url(), { size: SIZE, etag: '"v0"' });
    const onStoreEvent = (event) => events.push(event);
    const file = cached(source, {
      store,
      key: upstream.url(),
      onStoreEvent,
      ...PATIENT,
      ...options,
    });
    await assertContent(file.range(1000, SIZE), 1000, SIZE);
    await file.close();
    return source.requests;
  }

  for (const kind of Object.keys(CLIENTS) as (keyof typeof CLIENTS)[]) {
    describeStore(`redisStore with ${kind}`, () => connect(kind));

    it(`shares with ${kind} what another client fetched`, async () => {
      await read(await connect('ioredis'));
      expect([await read(await connect(kind)), events]).to.deep.equal([0, []]);
    });

    it(`gives every key the prefix and the ttl, with ${kind}`, async () => {
      await read(await connect(kind, { prefix: 'app:', ttl: 600 }));
      const keys = await admin.keys('*');
      expect(keys).to.have.length(8);
      for (const key of keys) {
        expect(key).to.match(/^app:v1-[\da-f]{64}-\d$/);
        expect(await admin.ttl(key)).to.be.within(400, 600);
      }
    });

    it(`costs only a fetch when Redis has stopped, with ${kind}`, async () => {
      const doomed = await startRedis();
      const store = await connect(kind, {}, doomed.origin).finally(() => doomed.stop());
      expect(await read(store, { storeTimeout: 100 })).to.be.above(0);
      expect(events[0]).to.include({ type: 'error', operation: 'get' });
    });
  }

  it('costs only a fetch when Redis is full', async () => {
    await admin.config('SET', 'maxmemory', 1);
    cleanUps.push(() => admin.config('SET', 'maxmemory', 0));
    await read(await connect('redis 5'));
    expect(events[0]).to.include({ type: 'error', operation: 'set' });
    expect(events[0].message).to.include('OOM');
  });

  it('costs only a fetch when values are damaged or evicted, and mends them', async () => {
    const store = await connect('redis 5');
    await read(store);
    const [damaged, evicted] = await admin.keys('*');
    await admin.setrange(damaged, 5000, 'something else');
    await admin.del(evicted);
    expect(await read(store)).to.be.above(0);
    expect(events[0].type).to.equal('damaged');
    expect(await read(store)).to.equal(0);
  });

  it("runs the manual's sample", async () => {
    const standIns = {
      'https://example.com': upstream.url(''),
      'redis://localhost:6379': redis.origin,
    };
    const [program] = await compile(samplesTestedBy(import.meta.filename), standIns);
    expect(await execute(program)).to.include('100000');
    expect(await admin.dbsize()).to.equal(2);
  });

  it('refuses what is not a client', () => {
    for (const client of [redis.origin, {}, undefined]) {
      expect(() => redisStore(client)).to.throw(TypeError, '`client`');
    }
  });

  it('lets two proxies share their bytes', async () => {
    const startProxy = async (kind) => {
      const proxy = createRangeProxy(upstream.url(''), { store: await connect(kind), ...PATIENT });
      const server = createServer((req, res) => void proxy(req, res)).listen(0, '127.0.0.1');
      cleanUps.push(() => proxy.close().then(() => server.close().closeAllConnections()));
      await once(server, 'listening');
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/file`;
      return async (start, end) => {
        const response = await fetch(url, { headers: { range: `bytes=${start}-${end - 1}` } });
        assertBytes(new Uint8Array(await response.arrayBuffer()), content(start, end));
        return response.headers.get('x-cache');
      };
    };
    const untilRedisHolds = async (bytes) => {
      while ((await admin.strlen((await admin.randomkey()) ?? 'none')) < bytes) await sleep(5);
    };
    const [first, second] = [await startProxy('ioredis'), await startProxy('redis 5')];

    // All in one page, of which each proxy holds a part in memory when the other adds to it.
    expect(await first(10_000, 40_000)).to.equal('MISS');
    await untilRedisHolds(30_000);
    expect(await second(10_000, 90_000)).to.equal('PARTIAL');
    await untilRedisHolds(80_000);
    expect(await first(10_000, 90_000)).to.equal('HIT');
    const check = 'bytes=0-0';
    expect(upstream.ranges).to.deep.equal([check, 'bytes=10000-39999', check, 'bytes=40000-89999']);
  });
});
