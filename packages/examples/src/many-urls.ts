// The size and first bytes of many files, four at a time. One failure does not lose the rest.
import { open, readBytes } from '@core/readseeker';
import pMap from 'p-map';
import { requireArguments } from './arguments.js';

const urls = requireArguments('URL...');

async function sample(url: string): Promise<object> {
  try {
    await using reader = await open(url);
    const head = Buffer.from(await readBytes(reader, 0, 8));
    return { size: reader.size, head: head.toString('hex') };
  } catch (error) {
    // p-map drops every result once a mapper rejects, so a failure is returned as a result.
    process.exitCode = 1;
    return { error: String(error) };
  }
}

const results = await pMap(urls, sample, { concurrency: 4 });
for (const [index, url] of urls.entries()) console.log(JSON.stringify({ url, ...results[index] }));
