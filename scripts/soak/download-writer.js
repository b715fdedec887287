// Downloads until it ends or is killed, and prints a `w` for each write. Plain JavaScript starts sooner.
import { writeSync } from 'node:fs';
import { download } from '@core/download';

const [url, path] = process.argv.slice(2);
try {
  await download(url, path, {
    overwrite: true,
    retryDelay: 1,
    onProgress: () => writeSync(1, 'w'),
  });
} catch (error) {
  if (error.code !== 'ERR_DOWNLOAD_IN_PROGRESS') throw error;
}
