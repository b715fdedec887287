import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Checksum, FILES, fixture, type Task } from '../workload.js';

const CLIP_SECONDS = 10;
const MINUTES = 30;
const TAGS = { title: 'Test card', artist: 'readseeker' };

const ffmpeg = (...args: string[]): Promise<unknown> =>
  promisify(execFile)('ffmpeg', ['-nostdin', '-v', 'error', ...args]);

/** Reading the tags of half an hour of video and sound. ffmpeg puts the index at the end. */
export async function mp4Task(): Promise<Task> {
  const clip = await fixture('clip.mp4', (path) => {
    const inputs = '-f lavfi -i testsrc=size=320x180:rate=30 -f lavfi -i sine=sample_rate=48000';
    return ffmpeg(...`${inputs} -t ${CLIP_SECONDS} -c:v mpeg4 -c:a aac`.split(' '), path);
  });
  const file = await fixture('video.mp4', (path) => {
    const input = ['-stream_loop', '-1', '-i', join(FILES, clip), '-t', `${MINUTES * 60}`];
    const tags = Object.entries(TAGS).flatMap(([name, text]) => ['-metadata', `${name}=${text}`]);
    return ffmpeg(...input, '-c', 'copy', ...tags, path);
  });
  return {
    file,
    input: {},
    expected: new Checksum().add(`${TAGS.title}, ${TAGS.artist}, ${MINUTES}`),
  };
}
