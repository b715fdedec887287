import { undiciFetch } from '@core/adapters/undici';
import { open } from '@core/readseeker';
import { readInTurn } from '../read-in-turn.js';

await readInTurn((url) => open(url, { fetch: undiciFetch() }));
