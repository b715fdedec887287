// Real parsers on our adapters, beside the same parsers on their own readers.
import { KIB } from '../files/data.js';
import { geotiffTask } from '../files/geotiff.js';
import { mp4Task } from '../files/mp4.js';
import { parquetTask } from '../files/parquet.js';
import { pmtilesTask } from '../files/pmtiles.js';
import { node } from '../programs.js';
import { timeTarget, type Workload } from '../workload.js';

const input = { isOurs: true };

export const PARSERS: Workload[] = [
  {
    name: 'parquet',
    title: 'Parquet: 2 of 20 columns, in 30 row groups',
    task: parquetTask,
    ours: [{ name: 'toAsyncBuffer', program: node('hyparquet.ts'), input }],
    peers: [{ name: 'hyparquet', program: node('hyparquet.ts') }],
    targets: [timeTarget('far', 0.85)],
  },
  {
    name: 'geotiff',
    title: 'GeoTIFF: 64 tiles of 12 KiB',
    task: geotiffTask,
    ours: [{ name: 'toGeotiffSource', program: node('geotiff.ts'), input }],
    peers: [
      {
        name: 'geotiff, 64 KiB blocks',
        program: node('geotiff.ts'),
        input: { blockSize: 64 * KIB },
      },
      { name: 'geotiff, no blocks', program: node('geotiff.ts') },
    ],
    targets: [timeTarget('slow', 0.85)],
  },
  {
    name: 'pmtiles',
    title: 'PMTiles: 30 neighbouring tiles at once',
    task: pmtilesTask,
    ours: [{ name: 'toPmtilesSource', program: node('pmtiles.ts'), input }],
    peers: [{ name: "pmtiles' FetchSource", program: node('pmtiles.ts') }],
    targets: [timeTarget('far', 0.8)],
  },
  {
    name: 'mp4',
    title: 'MP4: the tags, with the index at the end',
    task: mp4Task,
    ours: [{ name: 'toTokenizer', program: node('music-metadata.ts'), input }],
    peers: [
      {
        name: '@tokenizer/http, 256 KiB chunks',
        program: node('music-metadata.ts'),
        input: { chunkBytes: 256 * KIB },
      },
    ],
    targets: [timeTarget('far', 0.7)],
  },
];
