// The metadata of a .conda package. That is a zip which holds a small info-*.tar.zst beside the
// large pkg-*.tar.zst, and only the small one is fetched.
import { type Entry, openTar, openZip } from '@core/archive';
import { fromBytes } from '@core/readseeker';
import { decompress } from 'fzstd';
import { requireArguments } from './arguments.js';

const [url] = requireArguments('URL');
await using zip = await openZip(url);

let member: Entry | undefined;
for await (const entry of zip.entries()) {
  if (/^info-.*\.tar\.zst$/.test(entry.name)) member = entry;
}
if (!member) throw new Error('This zip is not a .conda package: it has no info-*.tar.zst.');

await using tarBytes = fromBytes(decompress(await member.bytes()));
await using tar = await openTar(tarBytes);
const index = await tar.get('info/index.json');
if (!index) throw new Error('The package has no info/index.json.');
console.log(JSON.stringify(JSON.parse(await index.text()), undefined, 2));
