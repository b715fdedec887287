// Lists a tar by piping it into tar-stream. A dropped connection resumes, unseen by the parser.
import { pipeline } from 'node:stream/promises';
import { createReadStream } from '@core/node-stream';
import { extract } from 'tar-stream';
import { requireArguments } from './arguments.js';

const [url] = requireArguments('URL');

const parser = extract().on('entry', ({ name, size }, content, next) => {
  console.log(JSON.stringify({ name, size }));
  // A failure reaches the entry too, but `pipeline` is the one to report it.
  content.on('error', () => {});
  content.on('end', next).resume();
});
await pipeline(createReadStream(url), parser);
