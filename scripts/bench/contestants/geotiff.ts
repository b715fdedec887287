import { toGeotiffSource } from '@core/adapters/geotiff';
import { open } from '@core/readseeker';
import { fromUrl, GeoTIFF } from 'geotiff';
import { compete } from '../compete.js';
import { usePeerFetch } from '../peer-fetch.js';

compete<{ window: number[]; isOurs?: boolean; blockSize?: number }>(async (job, sum) => {
  const { url, window, isOurs, blockSize } = job;
  if (!isOurs) usePeerFetch();
  const source = isOurs ? await open(url) : undefined;
  const options: object = { blockSize };
  const tiff = await (source ? GeoTIFF.fromSource(toGeotiffSource(source)) : fromUrl(url, options));
  const pixels = await (await tiff.getImage()).readRasters({ window, interleave: true });
  sum.add(new Uint8Array(pixels.buffer));
  await source?.close();
});
