import { parallel } from '@core/parallel';
import { open } from '@core/readseeker';
import { compete } from '../compete.js';

await compete(async ({ url }, sum) => {
  const source = parallel(await open(url));
  await sum.addAll(source.range(0));
  await source.close();
});
