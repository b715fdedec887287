import { cached } from '@core/cache';
import { parallel } from '@core/parallel';
import { open } from '@core/readseeker';
import { compete } from '../compete.js';

compete<{ isCached?: boolean }>(async ({ url, isCached }, sum) => {
  const file = await open(url);
  const source = isCached ? cached(file) : parallel(file);
  await sum.addAll(source.range(0));
  await source.close();
});
