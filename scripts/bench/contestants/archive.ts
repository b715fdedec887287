import { openTar, openZip } from '@core/archive';
import { compete } from '../compete.js';
import { storeOptions } from '../store-options.js';

compete<{ names: string[]; isAtOnce?: boolean }>(async (job, sum) => {
  const { url, names, isAtOnce } = job;
  const archive = await (url.endsWith('.zip') ? openZip : openTar)(url, storeOptions(job));
  for await (const { name, size } of archive.entries()) sum.add(`${name} ${size}\n`);
  const read = async (name: string) => (await (await archive.get(name))?.bytes()) ?? '';
  if (isAtOnce) for (const bytes of await Promise.all(names.map(read))) sum.add(bytes);
  else for (const name of names) sum.add(await read(name));
  await archive.close();
});
