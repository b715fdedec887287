import { readBytes, type Source } from '@core/readseeker';
import { abortable, notify } from '@core/readseeker/internal';
import type * as Pdfjs from 'pdfjs-dist';
import * as defaultBuild from '#pdfjs';
import { sizeOf } from './read.js';

/** The exports of a build of pdf.js that are used here. */
export type PdfjsBuild = Pick<
  typeof Pdfjs,
  'getDocument' | 'GlobalWorkerOptions' | 'PDFDataRangeTransport' | 'PDFWorker'
>;

export interface PdfTransportOptions {
  /** The build that the program uses. Default: the legacy build in Node, the main one elsewhere. */
  pdfjs?: PdfjsBuild | undefined;
  /** Is given the error of a failed read. pdf.js is then not told, and goes on waiting. */
  onError?: ((error: unknown) => void) | undefined;
}

type DocumentParameters = Extract<Parameters<typeof Pdfjs.getDocument>[0], { range?: unknown }>;

/** The parameters of `getDocument`, without those that say where the file is. */
export type PdfOptions = Omit<DocumentParameters, 'url' | 'data' | 'range'> &
  Pick<PdfTransportOptions, 'pdfjs'>;

/**
 * Opens a document. Once a read has failed, every call on it or on its pages rejects with the
 * source's own error, where pdf.js by itself may wait for ever. Let calls on a page settle before
 * `destroy`, which in pdf.js 5.6 never resolves while a page waits for bytes. In a browser, set
 * `GlobalWorkerOptions.workerSrc` as usual.
 */
export async function openPdf(
  source: Source,
  options: PdfOptions = {},
): Promise<Pdfjs.PDFDocumentProxy> {
  const { pdfjs = defaultBuild, ...parameters } = options;
  const failure = new AbortController();
  const range = toPdfRangeTransport(source, { pdfjs, onError: (error) => failure.abort(error) });
  const worker = parameters.worker ?? createWorker(pdfjs, parameters.verbosity);
  const task = pdfjs.getDocument({ ...parameters, range, worker });

  // pdf.js ends its worker only when no work waits for a range, which after a failure is never.
  const destroyTask = task.destroy.bind(task);
  task.destroy = async (): Promise<void> => {
    await abortable(destroyTask(), failure.signal).catch(() => {});
    range.abort();
    if (worker !== parameters.worker) worker.destroy();
  };
  try {
    return guard(await abortable(task.promise, failure.signal), failure.signal);
  } catch (error) {
    await task.destroy();
    throw error;
  }
}

/** The worker that `getDocument` would make for itself. */
function createWorker(
  { PDFWorker, GlobalWorkerOptions }: PdfjsBuild,
  verbosity?: number,
): Pdfjs.PDFWorker {
  if (!PDFWorker.create) {
    throw new Error('This pdfjs-dist is too old for `openPdf`, which is tested with version 5.6.');
  }
  return PDFWorker.create({ port: GlobalWorkerOptions.workerPort ?? undefined, verbosity });
}

/**
 * The `range` parameter of `getDocument`, for one document, where something else calls that. A
 * failed read rejects the call that asked for those bytes. Prefer `openPdf`: here any other call
 * that needs them waits for ever, and a failure of pdf.js's own prefetching is not handled.
 */
export function toPdfRangeTransport(
  source: Source,
  { pdfjs = defaultBuild, onError }: PdfTransportOptions = {},
): Pdfjs.PDFDataRangeTransport {
  const destroyed = new AbortController();

  // pdf.js takes only an instance of its own build's class.
  class Transport extends pdfjs.PDFDataRangeTransport {
    override requestDataRange(begin: number, end: number): void {
      readBytes(source, begin, end, { signal: destroyed.signal })
        .then(
          (bytes) => this.onDataRange(begin, bytes),
          (error: unknown) => this.#fail(begin, error),
        )
        // While a document is being destroyed, pdf.js throws for a range that it no longer wants.
        .catch(() => {});
    }

    override abort(): void {
      destroyed.abort();
    }

    #fail(begin: number, error: unknown): void {
      if (destroyed.signal.aborted) return;
      if (onError) notify(onError, error);
      else this.onDataRange(begin, failedRange(error));
    }
  }
  return new Transport(sizeOf(source), null);
}

/**
 * pdf.js gives a transport no way to report an error. It does reject the call that asked for a range
 * if checking the type of that range's buffer throws, so this has a buffer that throws when checked.
 */
function failedRange(error: unknown): Uint8Array {
  const getPrototypeOf = (): never => {
    throw error instanceof Error ? error : new Error(String(error));
  };
  const buffer = new Proxy({ byteLength: 0 }, { getPrototypeOf });
  return Object.defineProperty(new Uint8Array(0), 'buffer', { value: buffer });
}

/** A document, a page or a render task whose promises and streams fail when `failure` aborts. */
function guard<T extends object>(object: T, failure: AbortSignal): T {
  const guardValue = (value: unknown): unknown => {
    if (value instanceof Promise) return abortable(value, failure);
    if (!(value instanceof ReadableStream)) return value;
    return value.pipeThrough(new TransformStream(), { signal: failure });
  };
  const guardResult = (method: PropertyKey, result: unknown): unknown => {
    switch (method) {
      case 'destroy':
        return result;
      case 'getPage':
        return abortable(result as Promise<object>, failure).then((page) => guard(page, failure));
      case 'render':
        return guard(result as object, failure);
      default:
        return guardValue(result);
    }
  };
  // The objects have private fields, so their methods and accessors must not see the proxy.
  return new Proxy(object, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function' || name === 'constructor') return guardValue(member);
      return (...args: unknown[]) => guardResult(name, member.apply(target, args));
    },
    set: (target, name, value) => Reflect.set(target, name, value),
  });
}
