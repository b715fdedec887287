import { cached } from '@core/cache';
import { open } from '@core/readseeker';
import { readInTurn } from '../read-in-turn.js';

await readInTurn(async (url) => cached(await open(url)));
