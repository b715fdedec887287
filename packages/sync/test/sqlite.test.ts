import { fromBytes } from '@core/readseeker';
import { shareSource } from '@core/sync';
import { content, useServer } from '@core/testing';
import { expect } from 'chai';
import { useThread } from './support.js';

const ROWS = 10_000;

describe('@core/sync/sqlite', () => {
  const run = useThread();
  let server;
  let bytes: Uint8Array;
  afterEach(() => run(({ kept }) => kept.db?.close()));
  useServer((started) => (server = started));

  before(async () => {
    bytes = await run(async ({ kept, load }, rows) => {
      const sqlite3 = (kept.sqlite3 = await (await load('@sqlite.org/sqlite-wasm')).default());
      const db = new sqlite3.oo1.DB();
      db.exec(`PRAGMA page_size = 4096;
        CREATE TABLE item (id INTEGER PRIMARY KEY, name TEXT UNIQUE, body TEXT);
        WITH RECURSIVE ids (id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM ids WHERE id < ${rows})
        INSERT INTO item SELECT id, 'item ' || id, printf('%.200c', '.') FROM ids`);
      return sqlite3.capi.sqlite3_js_db_export(db);
    }, ROWS);
  });

  const connect = (file = bytes) =>
    run(
      async ({ kept, openDatabase, failure }, url) => {
        const options = { sqlite3: kept.sqlite3, retries: 0 };
        return failure(async () => void (kept.db = await openDatabase(url, options)));
      },
      server.put('/data.db', file),
    );
  const select = (sql: string) =>
    run(({ kept, failure }, sql) => failure(() => kept.db.selectValue(sql)), sql);

  it('goes from a URL to a row by its index in one call, and fetches little', async () => {
    const id = await run(
      async ({ kept, openDatabase }, url) => {
        kept.db = await openDatabase(url, { link: { roundTripMs: 10, bytesPerSecond: 1e6 } });
        return kept.db.selectValue("SELECT id FROM item WHERE name = 'item 7345' AND body > ''");
      },
      server.put('/data.db?signature=secret', bytes),
    );
    expect(id).to.equal(7345);
    expect(server.ranges[0]).to.equal('bytes=0-12287');
    expect(server.log.length).to.be.at.most(7);
    expect(server.bytesSent).to.be.below(bytes.length / 5);
  });

  it('scans, sorts, tells the time and makes temporary tables', async () => {
    await connect();
    expect(await select('PRAGMA integrity_check')).to.eql({ returned: 'ok' });
    await run(
      ({ kept }) =>
        void kept.db.exec(
          'PRAGMA cache_size = 1; CREATE TEMP TABLE copy AS SELECT * FROM item ORDER BY body, random()',
        ),
    );
    expect(await select('SELECT sum(id) FROM copy')).to.eql({ returned: (ROWS * (ROWS + 1)) / 2 });
    expect((await select('SELECT unixepoch()')).returned).to.be.closeTo(Date.now() / 1000, 600);
  });

  it('opens a database that was left in WAL mode, and asks for no other file', async () => {
    const wal = bytes.slice();
    wal.set([2, 2], 18);
    await connect(wal);
    expect(await select('SELECT count(*) FROM item')).to.eql({ returned: ROWS });
    expect(new Set(server.log.map(({ url }) => url))).to.eql(new Set(['/data.db']));
  });

  it('reads from a server that ignores ranges', async () => {
    server.faults = { ignoreRange: true };
    await connect();
    expect(await select("SELECT id FROM item WHERE name = 'item 9999'")).to.eql({ returned: 9999 });
    expect(await select('SELECT name FROM item WHERE id = 5000')).to.eql({ returned: 'item 5000' });
    expect(server.bytesSent).to.be.at.most(2 * bytes.length);
  });

  it('refuses to write, and to attach a URL or the file of another connection', async () => {
    await connect();
    expect((await select('DELETE FROM item')).message).to.include('SQLITE_READONLY');
    const own = await run(({ kept }) => kept.db.filename);
    for (const name of [server.url('/other.db'), own, 'x'.repeat(600)]) {
      expect((await select(`ATTACH '${name}' AS other`)).message).to.include('SQLITE_CANTOPEN');
    }
  });

  it('fails a query whose read fails, by each method, with the cause, and recovers', async () => {
    await connect();
    await select('SELECT 1 FROM item');
    server.faults = { status: 403 };
    const errors = await run(async ({ kept: { db }, failure }) => {
      const sql = 'SELECT sum(length(body)) FROM item';
      const statement = db.prepare(sql);
      return [
        await failure(() => db.exec(sql)),
        await failure(() => db.selectObjects(sql)),
        await failure(() => db.selectArray(sql)),
        await failure(() => db.transaction(() => db.selectValues(sql))),
        await failure(() => statement.stepFinalize()),
      ];
    });
    for (const { name, message, cause } of errors) {
      expect([name, cause.name, cause.status]).to.eql(['SQLite3Error', 'HttpStatusError', 403]);
      expect(message).to.match(/SQLITE_IOERR_READ.*403/);
    }
    expect(await select('SELECT nothing_there')).to.include({
      name: 'SQLite3Error',
      cause: undefined,
    });
    server.faults = {};
    expect(await select('SELECT sum(length(body)) FROM item')).to.eql({ returned: 200 * ROWS });
  });

  it('fails a query when the database was replaced', async () => {
    await connect();
    server.replace();
    expect(await select('SELECT sum(id) FROM item')).to.have.nested.property(
      'cause.name',
      'ContentHasChangedError',
    );
  });

  it('refuses at once a file that is missing, cut short, or no database', async () => {
    expect((await connect(content(0, 100_000))).message).to.include('SQLITE_NOTADB');
    expect((await connect(bytes.subarray(0, 1_000_000))).message).to.include('SQLITE_CORRUPT');
    server.faults = { status: 404 };
    expect(await connect()).to.include({ name: 'HttpStatusError' });
  });

  it('opens and attaches shared sources, and leaves them open', async () => {
    using shared = shareSource(fromBytes(bytes));
    const results = await run(
      async ({ kept: { sqlite3 }, fromShared, installVfs, openDatabase, read }, handle) => {
        const file = fromShared(handle);
        const vfs = installVfs(sqlite3);
        vfs.files.set('other', file);
        const counts: number[] = [];
        for (const db of [
          await openDatabase(file, { sqlite3 }),
          new sqlite3.oo1.DB('other', 'c', vfs.name),
        ]) {
          db.exec("ATTACH 'other' AS other");
          counts.push(db.selectValue('SELECT count(*) FROM main.item JOIN other.item USING (id)'));
          db.close();
        }
        return [...counts, read(file, 0, 6).length];
      },
      shared,
    );
    expect(results).to.eql([ROWS, ROWS, 6]);
  });
});
