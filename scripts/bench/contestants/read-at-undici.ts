import { undiciFetch } from '@core/adapters/undici';
import { open } from '@core/readseeker';
import { readEach } from '../read-each.js';

readEach(({ url }) => open(url, { fetch: undiciFetch() }));
