import { cached } from '@core/cache';
import { open } from '@core/readseeker';
import { readEach } from '../read-each.js';
import { storeOptions } from '../store-options.js';

readEach(async (job) => cached(await open(job.url), storeOptions(job)));
