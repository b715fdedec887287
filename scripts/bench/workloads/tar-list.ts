import { tarTask } from '../archive-files.js';
import { fsspec, httprs, node } from '../programs.js';
import type { Context, Contest } from '../workload.js';

export default async function tarList(context: Context): Promise<Contest> {
  return {
    title: 'List a tar of 300 members (254 MB): every tenth 8 MiB, the rest 1-16 KiB.',
    task: await tarTask(context),
    contestants: [
      { name: 'openTar', program: node('archive.ts') },
      { name: 'tar-stream on one GET', program: node('tar-stream.ts') },
      { name: 'httprs', program: httprs('httprs-archive.go') },
      { name: 'fsspec', program: fsspec('fsspec-archive.py') },
    ],
    targets: [{ of: 'openTar', measure: 'time', versus: 'tar-stream on one GET', atMost: 0.15 }],
  };
}
