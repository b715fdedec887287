// Runs SQL on a remote SQLite database, and fetches only the pages that the query needs.
import { openDatabase } from '@core/sync/sqlite';
import { requireArguments } from './arguments.js';

const [url, sql = 'SELECT type, name, sql FROM sqlite_schema', ...values] = requireArguments('URL');

const db = await openDatabase(url);
try {
  // Any further arguments are the values of the query's `?` parameters.
  const rows = db.selectObjects(sql, values.length > 0 ? values : undefined);
  console.table(rows);
} finally {
  db.close();
}
