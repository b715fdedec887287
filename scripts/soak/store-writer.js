// Reads through a disk store until it is killed, and prints a letter as each read ends and as each
// write begins. It is JavaScript because a process that loads tsx takes several times as long to start.
import { writeSync } from 'node:fs';
import { cached } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import { open, readBytes } from '@core/readseeker';
import { assertBytes, content, seededRandom } from '@core/testing';

const { url, folder, maxBytes, version, seed } = JSON.parse(process.argv[2]);
const random = seededRandom(seed);
const disk = diskStore(folder, { maxBytes });
const store = {
  get: (key) => disk.get(key),
  set(key, value) {
    writeSync(1, 'w');
    return disk.set(key, value);
  },
};

/** Nothing damages the store while writers run, so a bad value could only be a half-written one. */
function onStoreEvent({ message }) {
  console.error(message);
  process.exit(1);
}

// A new source has nothing in memory, so it reads what the other processes wrote.
for (;;) {
  const file = cached(await open(url, { lazy: true }), {
    store,
    key: url,
    storeTimeout: 60_000,
    onStoreEvent,
  });
  for (let count = 0; count < 30; count++) {
    const start = random.below(file.size ?? 1);
    const bytes = await readBytes(file, start, start + random.below(random.pick([600, 200_000])));
    assertBytes(bytes, content(start, start + bytes.length, version));
    writeSync(1, 'r');
  }
  await file.close();
}
