import { ZIP_CONTESTANTS, zipTask } from '../archive-files.js';
import type { Context, Contest } from '../workload.js';

export default async function zipMany(context: Context): Promise<Contest> {
  return {
    title: 'List a zip of 2,000 entries, and read 200 adjacent ones of 1-16 KiB in turn.',
    task: await zipTask(context, 200),
    contestants: ZIP_CONTESTANTS,
    targets: [{ of: 'openZip', measure: 'time', versus: 'unzipit', atMost: 0.025 }],
  };
}
