import { open } from '@core/readseeker';
import { readInTurn } from '../read-in-turn.js';

await readInTurn(open);
