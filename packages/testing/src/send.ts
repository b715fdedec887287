import type { ServerResponse } from 'node:http';
import type { Fault } from './fault.js';
import type { Plan, ServedFile } from './plan.js';

const CHUNK_BYTES = 256 * 1024;

/** Writes a planned response, at the pace of the client and with the faults of the transport. */
export async function send(
  response: ServerResponse,
  plan: Plan,
  file: ServedFile,
  fault: Fault,
  onBytes: (count: number) => void,
): Promise<void> {
  writeHead(response, plan, fault);
  if (response.req.method === 'HEAD') return void response.end();

  const { cut, trickle } = fault;
  let allowance = cut?.after ?? Infinity;
  if (cut || trickle) response.flushHeaders();
  for (const whole of chunksOf(plan, file, trickle?.bytes ?? CHUNK_BYTES)) {
    if (trickle) await pause(response, trickle.ms);
    if (response.destroyed) return;
    if (allowance === 0) break;
    const chunk = whole.subarray(0, Math.min(whole.length, allowance));
    allowance -= chunk.length;
    onBytes(chunk.length);
    await untilClosed(response, (done) => response.write(chunk, done));
  }

  // To the client, a body of the stated length is over, so a stall would block its next request.
  const isOver = cut?.after === response.getHeader('content-length');
  if (allowance === 0 && cut?.by === 'reset') response.destroy();
  else if (allowance > 0 || cut?.by === 'end' || isOver) response.end();
}

/** Waits for `ms`, which may be `Infinity`, or until the client leaves. */
export async function pause(response: ServerResponse, ms: number): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await untilClosed(response, (done) => {
    if (ms !== Infinity) timer = setTimeout(done, ms);
  });
  clearTimeout(timer);
}

function untilClosed(response: ServerResponse, begin: (done: () => void) => void): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('close', done);
      resolve();
    };
    if (response.destroyed) return resolve();
    response.on('close', done);
    begin(done);
  });
}

function writeHead(response: ServerResponse, plan: Plan, fault: Fault): void {
  const length = plan.body.reduce(
    (sum, part) => sum + (typeof part === 'string' ? part.length : part.end - part.start),
    0,
  );
  const isChunked = fault.chunked || fault.cut?.by === 'end';
  const headers = {
    ...plan.headers,
    'content-length': isChunked ? null : length,
    ...fault.headers,
  };
  for (const [name, value] of Object.entries(headers)) {
    if (value !== null) response.setHeader(name, value);
  }
  response.writeHead(plan.status);
}

function* chunksOf(plan: Plan, file: ServedFile, chunkBytes: number): Iterable<Uint8Array> {
  for (const part of plan.body) {
    if (typeof part === 'string') {
      yield Buffer.from(part, 'latin1');
      continue;
    }
    for (let start = part.start; start < part.end; start += chunkBytes) {
      yield file.slice(start, Math.min(start + chunkBytes, part.end));
    }
  }
}
