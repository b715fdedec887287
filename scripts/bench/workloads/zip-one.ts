import { ZIP_CONTESTANTS, zipTask } from '../archive-files.js';
import type { Context, Contest } from '../workload.js';

export default async function zipOne(context: Context): Promise<Contest> {
  return {
    title: 'List a zip of 2,000 entries (185 MB), and read one small entry.',
    task: await zipTask(context, 1),
    contestants: ZIP_CONTESTANTS,
    targets: [
      { of: 'openZip', measure: 'time', versus: 'unzipit', atMost: 0.6 },
      { of: 'openZip', measure: 'requests', atMost: 3 },
    ],
  };
}
