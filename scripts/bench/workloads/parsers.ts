// Real parsers on our adapters, beside the same parsers on their own readers.
import { toGeotiffSource } from '@core/adapters/geotiff';
import { http2Fetch } from '@core/adapters/http2';
import { toAsyncBuffer } from '@core/adapters/hyparquet';
import { toPmtilesSource } from '@core/adapters/pmtiles';
import { toTokenizer } from '@core/adapters/strtok3';
import { type OpenOptions, open, type Source } from '@core/readseeker';
import { makeTokenizer } from '@tokenizer/http';
import { fromUrl, GeoTIFF } from 'geotiff';
import { asyncBufferFromUrl, parquetReadObjects } from 'hyparquet';
import { parseFromTokenizer } from 'music-metadata';
import { PMTiles } from 'pmtiles';
import { KIB } from '../files/data.js';
import { geotiffTask } from '../files/geotiff.js';
import { mp4Task } from '../files/mp4.js';
import { parquetTask } from '../files/parquet.js';
import { pmtilesTask } from '../files/pmtiles.js';
import { overBoth, WITH_HTTP2 } from '../readers.js';
import { type Checksum, type Contestant, type Task, type Workload, workload } from '../workload.js';

interface Parser<Input, Reader> extends Pick<Workload, 'name' | 'title' | 'links' | 'versus'> {
  task(): Promise<Task<Input>>;
  options?: OpenOptions;
  adapt(source: Source, url: string): Reader | Promise<Reader>;
  /** The name of the parser's own reader, which `own` makes. */
  peer: string;
  own(url: string): Reader | Promise<Reader>;
  parse(reader: Reader, input: Input, sum: Checksum): Promise<void>;
}

function race<Input extends object, Reader>(parser: Parser<Input, Reader>): Workload {
  const adapted =
    (options?: OpenOptions): Contestant<Input> =>
    async (job, sum) => {
      const source = await open(job.url, { ...parser.options, ...options });
      await parser.parse(await parser.adapt(source, job.url), job, sum);
      await source.close();
    };
  const own: Contestant<Input> = async (job, sum) =>
    parser.parse(await parser.own(job.url), job, sum);
  return workload({
    ...parser,
    ours: { readseeker: adapted(), [WITH_HTTP2]: adapted({ fetch: http2Fetch() }) },
    peers: overBoth(parser.peer, () => own),
  });
}

export default [
  race({
    name: 'parquet',
    title: 'Parquet: 2 of 20 columns',
    links: { far: { ms: 1.05, bytes: 1.1 } },
    versus: 'hyparquet, HTTP/2',
    task: parquetTask,
    // What hyparquet reads first, and what the adapter's manual says to open with.
    options: { tail: 512 * KIB },
    adapt: (source) => toAsyncBuffer(source),
    peer: 'hyparquet',
    own: (url) => asyncBufferFromUrl({ url }),
    async parse(file, { columns }, sum) {
      const rows = await parquetReadObjects({ file, columns });
      for (const column of columns) {
        sum.add(new Uint8Array(new Float64Array(rows.map((row) => row[column])).buffer));
      }
    },
  }),
  race({
    name: 'pmtiles',
    title: 'PMTiles: 30 tiles at once',
    links: { far: { ms: 1.15, bytes: 1.5 } },
    versus: 'pmtiles, HTTP/2',
    task: pmtilesTask,
    adapt: (source, url) => new PMTiles(toPmtilesSource(source, url)),
    peer: 'pmtiles',
    own: (url) => new PMTiles(url),
    async parse(map, { tiles }, sum) {
      for (const tile of await Promise.all(tiles.map(({ z, x, y }) => map.getZxy(z, x, y)))) {
        sum.add(new Uint8Array(tile?.data ?? new ArrayBuffer(0)));
      }
    },
  }),
  race({
    name: 'mp4',
    title: 'MP4: tags, with the index last',
    links: { far: { ms: 1.1, bytes: 1.5 } },
    task: mp4Task,
    adapt: (source): Parameters<typeof parseFromTokenizer>[0] => toTokenizer(source),
    peer: '@tokenizer/http',
    own: (url) => makeTokenizer(url, { minimumChunkSize: 256 * KIB }),
    async parse(tokenizer, _, sum) {
      const { common, format } = await parseFromTokenizer(tokenizer);
      sum.add(`${common.title}, ${common.artist}, ${Math.round((format.duration ?? 0) / 60)}`);
      await tokenizer.close();
    },
  }),
  race({
    name: 'geotiff',
    title: 'GeoTIFF: 64 tiles',
    links: { far: {} },
    task: geotiffTask,
    adapt: (source) => GeoTIFF.fromSource(toGeotiffSource(source)),
    peer: 'geotiff',
    own: (url) => fromUrl(url, { blockSize: 64 * KIB } as object),
    async parse(tiff, { window }, sum) {
      const pixels = await (await tiff.getImage()).readRasters({ window, interleave: true });
      sum.add(new Uint8Array(pixels.buffer));
    },
  }),
];
