import { refusal } from './options.js';

/** The size of the buffer that `FileHandle.read` makes when it is given none. */
const DEFAULT_BUFFER_BYTES = 16 * 1024;

interface ReadParameters {
  buffer?: unknown;
  offset?: unknown;
  length?: unknown;
  position?: unknown;
}

export interface ReadArguments {
  /** As the caller gave it. */
  buffer: ArrayBufferView;
  /** The part of `buffer` to fill. */
  target: Uint8Array;
  position: number | undefined;
}

/** Takes each overload of `FileHandle.read`, and refuses what it refuses, with the same codes. */
export function toReadArguments([first, second, length, position]: unknown[]): ReadArguments {
  if (!ArrayBuffer.isView(first)) {
    if (first !== undefined && (typeof first !== 'object' || Array.isArray(first))) {
      throw refusal('options', 'must be a buffer or an object', 'ERR_INVALID_ARG_TYPE');
    }
    return resolve(first ?? {});
  }
  const hasOptions = typeof second === 'object' && second !== null;
  return resolve({
    ...(hasOptions ? second : { offset: second, length, position }),
    buffer: first,
  });
}

function resolve(parameters: ReadParameters): ReadArguments {
  const { buffer = Buffer.alloc(DEFAULT_BUFFER_BYTES) } = parameters;
  const bytes = toBytes('buffer', buffer);
  const offset = toInteger('offset', parameters.offset ?? 0, Number.MAX_SAFE_INTEGER);
  const room = bytes.length - offset;
  const length = parameters.length ?? room;
  if (length !== 0 && bytes.length === 0) throw refusal('buffer', 'is empty');
  const end = offset + (length === 0 ? 0 : toInteger('length', length, room));
  return {
    buffer: buffer as ArrayBufferView,
    target: bytes.subarray(offset, end),
    position: toPosition(parameters.position),
  };
}

export function toBytes(name: string, view: unknown): Uint8Array {
  if (ArrayBuffer.isView(view))
    return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  throw refusal(name, 'must be a Buffer, a typed array or a DataView', 'ERR_INVALID_ARG_TYPE');
}

/** `undefined` stands for the handle's own position, which `fs` also spells `null` and -1. */
export function toPosition(position: unknown): number | undefined {
  const value = typeof position === 'bigint' ? Number(position) : (position ?? -1);
  return value === -1 ? undefined : toInteger('position', value, Number.MAX_SAFE_INTEGER);
}

export function toInteger(name: string, value: unknown, max: number): number {
  if (typeof value !== 'number') throw refusal(name, 'must be a number', 'ERR_INVALID_ARG_TYPE');
  if (Number.isInteger(value) && value >= 0 && value <= max) return value;
  const message = `\`${name}\` must be a whole number from 0 to ${max}, not ${value}.`;
  throw Object.assign(new RangeError(message), { code: 'ERR_OUT_OF_RANGE' });
}
