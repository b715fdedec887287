import type { ClientRequest } from 'node:http';
import { GetObjectCommand, type GetObjectCommandInput, type S3Client } from '@aws-sdk/client-s3';
import {
  type Fetch,
  type FetchInit,
  type FetchResponse,
  type HttpReadSeeker,
  HttpStatusError,
  NetworkError,
  type OpenOptions,
  open,
} from '@core/readseeker';
import { isTransient } from '@core/readseeker/internal';

/** The parameters of GetObject that say which object to read, and how to be allowed to. */
export interface S3Object
  extends Pick<
    GetObjectCommandInput,
    | 'VersionId'
    | 'RequestPayer'
    | 'ExpectedBucketOwner'
    | 'SSECustomerAlgorithm'
    | 'SSECustomerKey'
    | 'SSECustomerKeyMD5'
  > {
  Bucket: string;
  Key: string;
}

/** The client has the connections and the credentials, so the options for those do not apply. */
export type S3Options = Omit<OpenOptions, 'fetch' | 'agent' | 'headers'>;

type HeaderRecord = Record<string, string>;

interface SdkRequest {
  protocol: string;
  path: string;
  headers: HeaderRecord;
}

interface AgentState {
  requests: unknown;
  sockets: unknown;
}

/** What the SDK adds to an error that came from a response. */
interface SdkError {
  $response?: { statusCode: number };
  /** The client has since corrected its clock, or dropped credentials that had expired. */
  $metadata?: { clockSkewCorrected?: boolean; credentialsInvalidated?: boolean };
  Code?: string;
  code?: string;
}

/**
 * Opens an object through `client`, which signs and sends each request, and stays the caller's. For
 * these requests alone, `retries` replaces the SDK's retries, and its check of checksums is off,
 * since those cover only whole objects. An unfinished response keeps the process alive.
 */
export async function openS3(
  client: S3Client,
  object: S3Object,
  options: S3Options = {},
): Promise<HttpReadSeeker> {
  for (const name of ['Bucket', 'Key'] as const) {
    if (typeof object[name] !== 'string' || object[name] === '') {
      throw new TypeError(`\`${name}\` must be a string that is not empty.`);
    }
  }
  const fetch = fetchThrough(client, { ...object });
  return open(await displayUrl(client, object), { ...options, fetch });
}

/** Names the object in events and messages. Where requests really go is up to the client. */
async function displayUrl({ config }: S3Client, { Bucket, Key }: S3Object): Promise<string> {
  const path = `${Bucket}/${Key}`.split('/').map(encodeURIComponent).join('/');
  const endpoint = await config.endpoint?.();
  if (!endpoint) return `https://s3.${await config.region()}.amazonaws.com/${path}`;
  const { protocol, hostname, port } = endpoint;
  return `${protocol}//${hostname}${port ? `:${port}` : ''}/${path}`;
}

function fetchThrough(client: S3Client, object: S3Object): Fetch {
  return async (_url, { headers: { range }, signal, watchQueue }) => {
    // S3 answers a list of ranges with the whole object, so it is refused before it is sent.
    if (range?.includes(',')) return toResponse(501, {}, null);
    const input = { ...object, Range: range };
    return getObject(client, input, { signal, watchQueue }, true);
  };
}

/** One attempt. The core retries, and it also resumes a body, which the SDK cannot. */
async function getObject(
  client: S3Client,
  input: GetObjectCommandInput,
  init: Pick<FetchInit, 'signal' | 'watchQueue'>,
  mayRepeat: boolean,
): Promise<FetchResponse> {
  const command = new GetObjectCommand(input);
  command.middlewareStack.add((next) => next, {
    name: 'retryMiddleware',
    step: 'finalizeRequest',
    priority: 'high',
    override: true,
  });
  // The SDK's output has lost the text of the headers, by which the core tells versions apart.
  let headers: HeaderRecord = {};
  command.middlewareStack.add(
    (next) => async (args) => {
      watchAgents(client, args.request as SdkRequest, init.watchQueue);
      const result = await next(args);
      ({ headers } = result.response as { headers: HeaderRecord });
      dropChecksums(headers);
      return result;
    },
    { step: 'deserialize', priority: 'low' },
  );

  try {
    const { $metadata, Body } = await client.send(command, { abortSignal: init.signal });
    return toResponse($metadata.httpStatusCode ?? 200, headers, Body);
  } catch (error) {
    const { $response, $metadata, Code, code } = error as SdkError;
    const isMended =
      $metadata?.clockSkewCorrected ||
      $metadata?.credentialsInvalidated ||
      Code === 'RequestTimeTooSkewed';
    if (isMended && mayRepeat) return getObject(client, input, init, false);
    // The core takes an unknown host for a typing error. For the SDK it is DNS failing under load.
    if (code === 'ENOTFOUND')
      throw new NetworkError("Could not reach S3: the endpoint's name is not known.");
    if (!$response || $response.statusCode < 300) throw error;
    // The core judges this one: the object may be empty, or may have been replaced by a shorter one.
    if ($response.statusCode === 416) return toResponse(416, headers, null);
    const failure = refusal($response.statusCode, headers, Code, input);
    if (!isTransient(failure)) throw failure;
    // As a response, it makes the core wait and slow down as it does for any server.
    const page = new Blob([`<Code>${failure.serverCode ?? ''}</Code>`]).stream();
    return toResponse(failure.status, headers, page);
  }
}

/** In Node the client has 50 sockets by default, and queues the requests beyond them. */
function watchAgents(
  client: S3Client,
  request: SdkRequest,
  watchQueue: FetchInit['watchQueue'],
): void {
  const handler = client.config.requestHandler as {
    httpHandlerConfigs?(): Record<string, AgentState | undefined>;
  };
  // The handler makes its agents at its first request, so they are looked up at each use.
  const agent = (): AgentState | undefined =>
    handler.httpHandlerConfigs?.()[request.protocol === 'https:' ? 'httpsAgent' : 'httpAgent'];
  const state = {
    get requests() {
      return agent()?.requests;
    },
    get sockets() {
      return agent()?.sockets;
    },
  };
  watchQueue?.(state, (queued) => {
    const other = queued as ClientRequest;
    return (
      other.path.split('?')[0] === request.path &&
      other.getHeader('range') === request.headers.range
    );
  });
}

/** Some stores send the whole object's checksum with a part, which the SDK would call corrupt. */
function dropChecksums(headers: HeaderRecord): void {
  for (const name of Object.keys(headers)) {
    if (name.startsWith('x-amz-checksum-')) delete headers[name];
  }
}

function toResponse(status: number, headers: HeaderRecord, body: unknown): FetchResponse {
  return { status, headers: { get: (name) => headers[name] ?? null }, body };
}

/** The SDK's error holds the whole error page, which may quote a token, so only its code is kept. */
function refusal(
  status: number,
  headers: HeaderRecord,
  statedCode: string | undefined,
  { Bucket, Key }: GetObjectCommandInput,
): HttpStatusError {
  const code = /^[a-z][\w.]{0,63}$/i.test(statedCode ?? '') ? statedCode : undefined;
  const region = headers['x-amz-bucket-region'];
  const advice =
    status === 301 && region ? ` Set the client's \`region\` to ${JSON.stringify(region)}.` : '';
  const name = JSON.stringify(`s3://${Bucket}/${Key}`);
  const message = `S3 answered ${status}${code ? ` (${code})` : ''} for ${name}.${advice}`;
  const retryAfter = Number(headers['retry-after']) * 1000 || undefined;
  return new HttpStatusError(message, status, retryAfter, code);
}
