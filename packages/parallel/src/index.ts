export { type HedgedOptions, hedged } from './hedged.js';
export { type ParallelOptions, parallel } from './parallel.js';
export { type ReadRangesOptions, readRanges } from './read-ranges.js';
