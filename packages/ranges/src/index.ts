export { type ContentRange, isHeaderText, parseContentRange } from '@core/readseeker/internal';
export { type ByteRange } from '@core/readseeker/pure';
export type { OffsetRange } from './checks.js';
export { formatContentRange, formatRange } from './format.js';
export { multipartBoundary } from './multipart-boundary.js';
export { type MultipartLimits, type Part, parseMultipart } from './multipart-parser.js';
export { createMultipart, type Multipart, type MultipartOptions } from './multipart-writer.js';
export {
  type ParseRangeOptions,
  parseRange,
  parseRangeSpecs,
  type RangeProblem,
  type RangeSpec,
} from './parse-range.js';
export { PartStore } from './part-store.js';
export { mergeRanges, rangeDelta, rangesEqual, sortRanges } from './range-set.js';
