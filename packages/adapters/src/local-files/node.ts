import { fromFile } from '@core/node-stream';
import type { OpenSource } from '@core/readseeker/pure';

/** `undefined` where there is no disk. */
export const openLocalFile: ((path: string | URL) => Promise<OpenSource>) | undefined = fromFile;
