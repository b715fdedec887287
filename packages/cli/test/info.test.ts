import { expect } from 'chai';
import { expectFailure, jsonLines, KIB, useCli } from './run.js';

describe('readseeker info', () => {
  const cli = useCli();

  it('describes a 5 GiB file with one request', async () => {
    const { code, stdout } = await cli.run('info', cli.server.url('/big?size=5368709120'));
    expect(stdout.split('\n')).to.deep.equal([
      cli.server.url('/big'),
      '  size           5368709120 (5.0 GiB)',
      '  ranges         yes',
      '  etag           "v0"',
      '  last-modified  Mon, 01 Jan 2024 00:00:00 GMT',
      '  content-type   application/octet-stream',
      '',
    ]);
    expect([code, cli.server.log.length, cli.server.bytesSent]).to.deep.equal([0, 1, 64 * KIB]);
  });

  it('tells of a server with no ranges, no length and no validators', async () => {
    const headers = { etag: null, 'last-modified': null };
    cli.server.faults = { ignoreRange: true, chunked: true, headers };
    const url = cli.server.url('/big?size=5368709120');
    expect((await cli.run('info', url)).stdout).to.match(
      /size +unknown\n +ranges +no\n +etag +none/,
    );
    expect(jsonLines((await cli.run('info', url, '--json')).stdout)).to.deep.equal([
      {
        url: cli.server.url('/big'),
        size: null,
        ranges: false,
        etag: null,
        lastModified: null,
        contentType: 'application/octet-stream',
      },
    ]);
  });

  it('does not judge range support by a 200 for an empty file', async () => {
    cli.server.faults = { ignoreRange: true };
    const { stdout } = await cli.run('info', cli.server.url('/empty?size=0'));
    expect(stdout).to.match(/ranges +unknown/);
  });

  it('keeps the order of its URLs, and goes on after a failure', async () => {
    cli.server.faults = ({ url }) => ({ '/slow': { delay: 200 }, '/gone': { status: 404 } })[url];
    const urls = ['/slow', '/gone', '/empty?size=0'].map((path) => cli.server.url(path));
    const { code, stdout, stderr } = await cli.run('info', '--json', ...urls);
    const results = jsonLines(stdout).map(({ size, error }) => size ?? error.code);
    expect(results).to.deep.equal([1024 * KIB, 'ERR_HTTP_STATUS', 0]);
    expect(stderr).to.match(/^readseeker: 404 Not Found: .*\/gone\n$/);
    expect(code).to.equal(1);
  });

  it('describes a file that is stored compressed', async () => {
    cli.server.faults = { headers: { 'content-encoding': 'gzip' } };
    expect((await cli.run('info', cli.server.url())).stdout).to.match(/\n {2}encoding +gzip\n$/);
  });

  it('fails in one line', async () => {
    cli.server.faults = { status: 403 };
    expectFailure(await cli.run('info', cli.server.url()), '403 Forbidden');
  });

  it('escapes control characters that a server sends', async () => {
    cli.server.faults = { headers: { etag: '"\x9b2J"' } };
    expect((await cli.run('info', cli.server.url())).stdout).to.include('"\\u009b2J"');
  });
});
