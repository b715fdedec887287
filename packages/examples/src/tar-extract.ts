// Unpacks a tar or a tar.gz into a folder by piping it into tar.
import { mkdir } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createReadStream } from '@core/node-stream';
import { extract } from 'tar';
import { requireArguments } from './arguments.js';

const [url, folder] = requireArguments('URL', 'FOLDER');

await mkdir(folder, { recursive: true });
// Without `strict`, tar only warns of a truncated archive.
const unpacker = extract({ cwd: folder, strict: true });
await pipeline(createReadStream(url), unpacker);
