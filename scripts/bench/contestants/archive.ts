import { openTar, openZip } from '@core/archive';
import { compete } from '../compete.js';

await compete<{ names: string[] }>(async ({ url, names }, sum) => {
  const archive = await (url.endsWith('.zip') ? openZip(url) : openTar(url));
  for await (const { name, size } of archive.entries()) sum.add(`${name} ${size}\n`);
  for (const name of names) sum.add((await (await archive.get(name))?.bytes()) ?? '');
  await archive.close();
});
