import { hedged } from '@core/parallel';
import { open } from '@core/readseeker';
import { readEach } from '../read-each.js';

readEach(async ({ url }) => hedged(await open(url)));
