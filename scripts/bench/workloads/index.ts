import type { Workload } from '../workload.js';
import { ARCHIVES } from './archives.js';
import { PROXY, STORED } from './caches.js';
import { PARSERS } from './parsers.js';
import { READS } from './reads.js';
import { OVERHEADS, TRANSFERS } from './transfers.js';

export const WORKLOADS: Workload[] = [
  ...PARSERS,
  ...ARCHIVES,
  ...READS,
  ...TRANSFERS,
  ...STORED,
  PROXY,
  ...OVERHEADS,
];
