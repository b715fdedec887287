import { useServer } from '@core/testing';
import { expect } from 'chai';
import { runExample } from './run.js';

const { default: loadSqlite } = await import('@sqlite.org/sqlite-wasm');

describe('remote-sql', () => {
  let server;
  useServer((started) => (server = started));

  it('prints the rows of a query with a parameter, and fetches a small part of the database', async () => {
    const sqlite3 = await loadSqlite();
    const db = new sqlite3.oo1.DB();
    db.exec(`CREATE TABLE city (name TEXT PRIMARY KEY, people INTEGER, notes BLOB);
      WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5000)
      INSERT INTO city SELECT 'city ' || i, i * 7, zeroblob(1000) FROM n`);
    const bytes = sqlite3.capi.sqlite3_js_db_export(db);

    const sql = 'SELECT name, people FROM city WHERE name = ?';
    const { code, stdout } = await runExample(
      'remote-sql',
      server.put('/a.db', bytes),
      sql,
      'city 4321',
    );
    expect(code).to.equal(0);
    expect(stdout).to.match(/city 4321.*30247/);
    expect(server.bytesSent).to.be.below(bytes.length / 4);
  });
});
