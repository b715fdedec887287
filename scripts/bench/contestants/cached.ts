import { cached } from '@core/cache';
import { open } from '@core/readseeker';
import { readEach } from '../read-each.js';

readEach(async ({ url }) => cached(await open(url)));
