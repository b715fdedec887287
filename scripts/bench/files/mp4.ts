import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Checksum } from '../checksum.js';
import type { MakeTask } from '../workload.js';
import { ensureFile } from './ensure.js';

const CLIP_SECONDS = 10;
const MINUTES = 30;
const TAGS = { title: 'Test card', artist: 'readseeker' };

const ffmpeg = (...args: string[]): Promise<unknown> =>
  promisify(execFile)('ffmpeg', ['-nostdin', '-v', 'error', ...args]);

/** Reading the tags of half an hour of video and sound. ffmpeg puts the index at the end. */
export const mp4Task: MakeTask = async (context) => {
  const clip = await ensureFile(context, 'clip.mp4', (path) => {
    const inputs = '-f lavfi -i testsrc=size=320x180:rate=30 -f lavfi -i sine=sample_rate=48000';
    return ffmpeg(
      ...inputs.split(' '),
      '-t',
      `${CLIP_SECONDS}`,
      '-c:v',
      'mpeg4',
      '-c:a',
      'aac',
      path,
    );
  });
  const file = await ensureFile(context, 'video.mp4', (path) => {
    const input = ['-stream_loop', '-1', '-i', join(context.folder, clip), '-t', `${MINUTES * 60}`];
    const tags = Object.entries(TAGS).flatMap(([name, text]) => ['-metadata', `${name}=${text}`]);
    return ffmpeg(...input, '-c', 'copy', ...tags, path);
  });
  return { file, expected: new Checksum().add(`${TAGS.title}, ${TAGS.artist}, ${MINUTES}`) };
};
