import { toPmtilesSource } from '@core/adapters/pmtiles';
import { open } from '@core/readseeker';
import { PMTiles } from 'pmtiles';
import { compete } from '../compete.js';
import { usePeerFetch } from '../peer-fetch.js';

type Tile = Record<'z' | 'x' | 'y', number>;

compete<{ tiles: Tile[]; isOurs?: boolean }>(async ({ url, tiles, isOurs }, sum) => {
  if (!isOurs) usePeerFetch();
  const source = isOurs ? await open(url) : undefined;
  const map = new PMTiles(source ? toPmtilesSource(source, url) : url);
  for (const tile of await Promise.all(tiles.map(({ z, x, y }) => map.getZxy(z, x, y)))) {
    sum.add(new Uint8Array(tile?.data ?? new ArrayBuffer(0)));
  }
  await source?.close();
});
