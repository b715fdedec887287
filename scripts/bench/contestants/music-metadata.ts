import { toTokenizer } from '@core/adapters/strtok3';
import { open } from '@core/readseeker';
import { makeTokenizer } from '@tokenizer/http';
import { parseFromTokenizer } from 'music-metadata';
import { compete } from '../compete.js';
import { usePeerFetch } from '../peer-fetch.js';

compete<{ isOurs?: boolean; chunkBytes: number }>(async ({ url, isOurs, chunkBytes }, sum) => {
  if (!isOurs) usePeerFetch();
  const source = isOurs ? await open(url) : undefined;
  const tokenizer = source
    ? toTokenizer(source)
    : await makeTokenizer(url, { minimumChunkSize: chunkBytes });
  const { common, format } = await parseFromTokenizer(tokenizer);
  sum.add(`${common.title}, ${common.artist}, ${Math.round((format.duration ?? 0) / 60)}`);
  await tokenizer.close();
  await source?.close();
});
