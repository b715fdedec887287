import { pipeline } from 'node:stream/promises';
import fetch from 'node-fetch';
import { extract } from 'tar-stream';
import { compete } from '../compete.js';

compete(async ({ url }, sum) => {
  const { body } = await fetch(url, { compress: false });
  const tar = extract().on('entry', ({ name, size }, content, next) => {
    sum.add(`${name} ${size}\n`);
    content.on('end', next).resume();
  });
  if (body) await pipeline(body, tar);
});
