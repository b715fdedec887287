import { readFileSync } from 'node:fs';
import { startServer } from '@core/testing';
import { expect } from 'chai';
import { parseCommandLine } from '../dist/command-line.js';
import { COMMANDS } from '../dist/commands.js';
import { expectFailure, jsonLines, KIB, useCli } from './run.js';

describe('readseeker, any command', () => {
  const cli = useCli();

  for (const args of [['--help'], ['-h'], ['help']]) {
    it(`prints help for ${args.join(' ')}`, async () => {
      const { code, stdout } = await cli.run(...args);
      expect(stdout).to.include('readseeker cat URL [ENTRY...]');
      expect(code).to.equal(0);
    });
  }

  for (const command of Object.keys(COMMANDS)) {
    it(`has help for ${command} alone, whose examples are valid and which fits a terminal`, async () => {
      const { code, stdout } = await cli.run(command, '--help');
      expect(code).to.equal(0);
      expect((await cli.run('help', command)).stdout).to.equal(stdout);
      expect(stdout).to.match(new RegExp(`^Usage: readseeker ${command} `));
      for (const line of stdout.split('\n')) expect(line).to.have.lengthOf.at.most(80);
      const examples = [...stdout.matchAll(/^ {2}readseeker ([^|\n]*)/gm)];
      expect(examples).not.to.have.lengthOf(0);
      for (const [, example] of examples) {
        expect(parseCommandLine(example.trim().split(' '))).to.include({ command });
      }
    });
  }

  it('takes options before the command', async () => {
    const { stdout } = await cli.run('--retries', '0', '--json', 'info', cli.server.url());
    expect(jsonLines(stdout)[0]).to.include({ ranges: true });
  });

  it("prints the package's version", async () => {
    const { version } = JSON.parse(readFileSync('packages/cli/package.json', 'utf8'));
    expect(await cli.spawn('--version')).to.include({ code: 0, stdout: `${version}\n` });
  });

  // URL stands for the server's, and "hush" for a secret.
  const mistakes: [string[], string][] = [
    [[], 'Expected a command'],
    [['URL'], 'Expected a command'],
    [['constructor', 'URL'], 'Expected a command'],
    [['info'], 'readseeker info URL...'],
    [['ls', 's3://me:hush@bucket/a.zip'], 'Expected a path, or a URL'],
    [['ls', 'URL', ''], 'A GLOB cannot be empty'],
    [['ls', 'URL', '--encoding', 'hush'], 'the name of an encoding'],
    [['ls', 'URL', '--cache', 'memcached://me:hush@127.0.0.1'], '--cache needs a folder'],
    [['ls', 'URL', '--cache-size', '1X'], 'a size such as'],
    [['ls', 'URL', '--password', '-hush'], '--password needs a value'],
    [['get', 'URL', 'URL'], 'Two URLs end with the same file name'],
    [['get', 'URL', 'URL', '-o', 'a'], '--output is for one URL'],
    [['get', 'URL', 'URL', '--sha256', 'f'.repeat(64)], '--sha256 is for one URL'],
    [['get', 'URL', '--sha256', 'hush'], '64 hexadecimal digits'],
    [['tail', 'URL', 'URL'], 'readseeker tail URL'],
    [['get', '--continue', 'URL'], 'get resumes by itself'],
    [['get', '-C', '-', 'URL'], 'get resumes by itself'],
    [['get', '-O', 'URL'], '-o FILE'],
    [['cat', '-L', 'URL'], 'always followed'],
    [['tail', '-20', 'URL'], 'write -n N'],
    [['tail', '-F', 'URL'], '-f follows'],
    [['ls', 'file://a.zip'], 'with an absolute path'],
    [['ls', 'URL', '--cache', 'redis:6379'], 'starts with redis://'],
    [['get', '-c', 'URL'], 'get resumes by itself'],
    [['get', 'URL', '-c'], 'get resumes by itself'],
    [['get', '-c', '-o', 'a', 'URL'], 'get resumes by itself'],
    [['get', 'URL', 'hush'], 'starts with http://'],
    [['info', 'ftp://me:hush@127.0.0.1/'], 'starts with http://'],
    [['cat', '-u', 'me:hush', 'URL'], 'Put the login in the URL'],
    [['extract', '-o', 'URL'], '-f overwrites'],
    [['cat', 'URL', '--index', 'i'], 'needs an ENTRY, or --gunzip'],
    [['cat', 'URL', 'a', '-z'], 'takes no ENTRY'],
    [['ls', '-'], 'Standard input cannot seek'],
    [['tail', '-n', '+-1', 'URL'], 'such as 20, +20'],
    [['info', 'URL', '--token=hush'], 'Unknown option --token.'],
    [['info', 'URL', '--json=hush'], '--json takes no value'],
    [['info', 'URL', '--force'], '--force does not apply to info'],
    [['cat', 'URL', '--json'], '--json does not apply to cat'],
    [['cat', 'URL', '-H', 'Authorization:', 'hush'], "needs 'NAME: VALUE'"],
    [['cat', 'URL', '-H', 'Bearer hush'], "needs 'NAME: VALUE'"],
    [['cat', 'URL', '-H', 'A: hush\r\nB: c'], "needs 'NAME: VALUE'"],
    [['cat', 'URL', '-H', 'Range: bytes=0-1'], 'use --range'],
    [['cat', 'URL', '--range'], '--range needs a value'],
    ...['5-4', '-', '-0', '7', '1-2,4-5', '1e3-', `${2 ** 53}-`].map(
      (range): [string[], string] => [['cat', 'URL', '--range', range], '--range needs A-B'],
    ),
    [['get', 'URL', '-o', '--force'], '--output needs a value'],
    [['get', 'URL', '-o', '-'], 'use cat'],
    [['get', 'URL', '-c', '0'], 'from 1 to 32'],
    [['get', 'URL', '-c', '33'], 'from 1 to 32'],
    [['get', 'URL', '--retries', '1.5'], 'from 0 to 100'],
    [['get', 'URL', '--timeout', '0'], 'seconds above 0'],
    [['get', 'URL', '--validate', 'hush'], 'one of etag'],
  ];
  for (const [args, text] of mistakes) {
    it(`refuses ${JSON.stringify(args)} before any request`, async () => {
      const url = cli.server.url('/file?key=hush');
      const outcome = await cli.run(...args.map((arg) => (arg === 'URL' ? url : arg)));
      expectFailure(outcome, text, 2);
      expect(outcome.stderr).not.to.include('hush');
      expect(cli.server.log).to.have.lengthOf(0);
    });
  }

  it('sends each header, joining those that repeat', async () => {
    const headers = ['Authorization: Bearer a:b', 'Cookie: a=1', 'cookie:b=2', 'User-Agent: mine'];
    await cli.run('info', cli.server.url(), ...headers.flatMap((header) => ['-H', header]));
    expect(cli.server.log[0].headers).to.include({
      authorization: 'Bearer a:b',
      cookie: 'a=1; b=2',
      'user-agent': 'mine',
    });
  });

  for (const command of ['info', 'info --json', 'ls', 'cat', 'get', 'get --json']) {
    for (const [outcome, fault] of Object.entries({ served: {}, dropped: { reset: true } })) {
      it(`prints no secret when ${command} is ${outcome}`, async () => {
        const url = cli.server.url('/file?size=9&key=hush#hush').replace('//', '//hush:hush@');
        cli.server.faults = fault;
        const options = ['-H', 'X-Key: hush', '--stats', '--retries', '0'];
        const { stdout, stderr } = await cli.run(...command.split(' '), url, ...options);
        expect(stdout + stderr).not.to.include('hush');
        expect(cli.server.log[0].headers).to.include({
          authorization: `Basic ${btoa('hush:hush')}`,
          'x-key': 'hush',
        });
      });
    }
  }

  it('prints with --stats what the server saw, retries included', async () => {
    cli.server.inject({ reset: true });
    const { stderr } = await cli.run('cat', cli.server.url('/file?size=1000'), '--stats');
    expect(stderr).to.match(/^requests: 2, retries: 1, bytes: 1000, seconds: [\d.]+\n$/);
    expect(cli.server.log).to.have.lengthOf(2);
  });

  it('prints --stats as JSON with --json', async () => {
    const { stderr } = await cli.run('info', cli.server.url(), '--stats', '--json');
    expect(jsonLines(stderr)[0]).to.include({ requests: 1, retries: 0, bytesReceived: 64 * KIB });
  });

  it('gives up after --retries', async () => {
    cli.server.faults = { status: 503 };
    expectFailure(
      await cli.run('cat', cli.server.url(), '--retries', '1'),
      '503 Service Unavailable',
    );
    expect(cli.server.log).to.have.lengthOf(2);
  });

  for (const command of ['info', 'ls', 'cat', 'get', 'tail']) {
    it(`${command} says once that a refused connection is tried again, unless quiet`, async () => {
      const closed = await startServer();
      await closed.close();
      const { stderr } = await cli.run(command, closed.url(), '--retries', '1');
      expect(stderr).to.match(
        /^readseeker: .*refused.* Trying again\.\nreadseeker: .*refused.*\n$/,
      );
      expectFailure(await cli.run(command, closed.url(), '--retries', '1', '-q'), 'refused');
    });

    it(`${command} sends a signed query as it was given`, async () => {
      const path = "/a?size=9&filename*=UTF-8''a.bin&sig=a%2fb";
      await cli.run(command, cli.server.url(path));
      expect(new Set(cli.server.log.map(({ url }) => url))).to.deep.equal(new Set([path]));
    });
  }

  it('says that a fault which comes again is being retried, unless quiet', async () => {
    for (const [options, stderr] of [
      [[], `readseeker: 502 Bad Gateway: ${cli.server.url()}. Trying again.\n`],
      [['-q'], ''],
    ] as const) {
      cli.server.inject({ status: 502 }, { status: 502 });
      expect(await cli.run('info', cli.server.url(), ...options)).to.include({ code: 0, stderr });
    }
  });

  it('gives up on a silent server after --timeout', async () => {
    cli.server.faults = { delay: Infinity };
    const outcome = await cli.run('cat', cli.server.url(), '--timeout', '0.2', '--retries', '0');
    expectFailure(outcome, '--timeout');
  });

  it('accepts mirrors whose ETags differ only with --validate', async () => {
    cli.server.faults = () => ({ headers: { etag: `"node${cli.server.log.length}"` } });
    const args = ['cat', cli.server.url(), '--range', '500000-500009'];
    expectFailure(await cli.run(...args), '--validate');
    expect((await cli.run(...args, '--validate', 'size')).bytes).to.have.lengthOf(10);
  });
});
