import { validate } from '@routepact/express';
import express from 'express';
import initSqlJs from 'sql.js';
import { blogContracts } from './blog-contracts.js';

const { Database } = await initSqlJs();

export const blogHeaders = { Authorization: 'Bearer token-of-ada' };

const TABLES = `
  PRAGMA foreign_keys = ON;
  CREATE TABLE users (id INTEGER PRIMARY KEY AUTOINCREMENT, username TEXT UNIQUE, token TEXT);
  CREATE TABLE categories (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT UNIQUE);
  CREATE TABLE posts (
    id INTEGER PRIMARY KEY AUTOINCREMENT, slug TEXT UNIQUE, title TEXT UNIQUE, summary TEXT, state TEXT,
    authorId REFERENCES users ON DELETE CASCADE, categoryId REFERENCES categories ON DELETE CASCADE);
  CREATE TABLE comments (id INTEGER PRIMARY KEY AUTOINCREMENT, postId REFERENCES posts ON DELETE CASCADE, text, stars);
  CREATE TABLE likes (postId PRIMARY KEY REFERENCES posts ON DELETE CASCADE);
  INSERT INTO users VALUES (1, 'ada', 'token-of-ada');`;

/** sql.js cuts a text at its first NUL, so these columns hold JSON. */
const TEXTS = ['name', 'title', 'summary', 'text'];

function refuse(status): never {
  throw Object.assign(new Error('refused'), { status });
}

/** A blog on SQLite. `faults` names the faults to plant. Ids start above `firstId`, so that none can be guessed. */
export function createBlog(faults: string[] = [], firstId = 52_000) {
  const db = new Database().run(TABLES);
  db.run(`UPDATE sqlite_sequence SET seq = ${firstId}`);
  for (const table of ['categories', 'posts', 'comments'])
    db.run('INSERT INTO sqlite_sequence VALUES (?, ?)', [table, firstId]);

  function all(sql, ...values) {
    const [{ columns = [], values: rows = [] } = {}] = db.exec(sql, values);
    return rows.map((row): Record<string, unknown> => Object.fromEntries(columns.map((name, i) => [name, row[i]])));
  }
  const row = (sql, ...values) => all(sql, ...values)[0] ?? refuse(404);
  const columnsOf = ({ id, ...values }) => Object.entries(values).map(([name, value]) => [name, stored(name, value)]);
  const stored = (name, value) => (TEXTS.includes(name) ? JSON.stringify(value) : value);
  const shown = (found) =>
    Object.fromEntries(
      Object.entries(found).map(([name, value]) => [name, TEXTS.includes(name) ? JSON.parse(`${value}`) : value]),
    );
  function insert(table, values) {
    const columns = columnsOf(values);
    const sql = `INSERT INTO ${table} (${columns.map(([name]) => name)}) VALUES (${columns.map(() => '?')}) RETURNING *`;
    return row(sql, ...columns.map(([, value]) => value));
  }
  function update(table, values) {
    const columns = columnsOf(values);
    const sql = `UPDATE ${table} SET ${columns.map(([name]) => `${name} = ?`)} WHERE id = ? RETURNING *`;
    return row(sql, ...columns.map(([, value]) => value), values.id);
  }
  const has = (fault) => faults.includes(fault);
  function crashIf(fault, condition) {
    if (has(fault) && condition) throw new Error(fault);
  }
  const one = (found, status = 200) => [status, { data: shown(found) }];
  const many = (found) => [200, { items: found.map(shown), total: found.length }];
  const done = (_rows) => [204];
  const post = ({ slug }) => row('SELECT * FROM posts WHERE slug = ?', slug);
  const comment = (params) =>
    row('SELECT * FROM comments WHERE id = ? AND postId = ?', params.commentId, post(params).id);
  const commentsOf = ({ id }: Record<string, unknown>, limit = 20) =>
    all('SELECT * FROM comments WHERE postId = ? LIMIT ?', id, limit);
  const postValues = ({ title, categoryId, summary = '', state = 'draft' }) => ({ title, categoryId, summary, state });
  let posted = firstId;

  const handlers = {
    'GET /me': (_valid, user) => one(user),
    'POST /users': ({ body }) =>
      one(row('INSERT INTO users (username) VALUES (?) RETURNING id, username', body.username), 201),
    'GET /profiles/:username': ({ params }) => {
      const { id, username } = row('SELECT * FROM users WHERE username = ?', params.username);
      return one({ id: has('id as text') ? `${id}` : id, username });
    },
    'GET /users/:userId/posts': ({ params }) => {
      const { id } = row('SELECT id FROM users WHERE id = ?', params.userId);
      return many(all('SELECT * FROM posts WHERE authorId = ? LIMIT 5', id));
    },
    'DELETE /users/:id': ({ params }) => done(row('DELETE FROM users WHERE id = ? RETURNING id', params.id)),
    'POST /categories': ({ body }) => one(insert('categories', { name: body.name }), 201),
    'GET /categories/:id': ({ params }) => one(row('SELECT * FROM categories WHERE id = ?', params.id)),
    'PUT /categories/:id': ({ params, body }) => {
      const { id } = row('SELECT id FROM categories WHERE id = ?', params.id);
      crashIf('longest name', body.name.length === 30);
      return one(update('categories', { id, name: body.name }));
    },
    'DELETE /categories/:id': ({ params }) => {
      const found = row('SELECT id FROM categories WHERE id = ?', params.id);
      return done(has('category stays') || all('DELETE FROM categories WHERE id = ?', found.id));
    },
    'POST /posts': ({ body }, user) => {
      const saved = insert('posts', { ...postValues(body), slug: `post-${++posted}`, authorId: user.id });
      return one(has('no slug') && body.state === 'published' ? { ...saved, slug: undefined } : saved, 201);
    },
    'GET /posts': ({ query }) => many(all('SELECT * FROM posts LIMIT ?', query.limit ?? 5)),
    'GET /posts/:slug': ({ params }) => {
      const found = post(params);
      crashIf('stored null', found.summary === 'null');
      return one(found);
    },
    'PATCH /posts/:slug': ({ params, patch }) => {
      const current = shown(post(params));
      const changed = patch.apply(current);
      crashIf('archiving', changed.state === 'archived' && current.state !== 'archived');
      return one(update('posts', { id: current.id, ...postValues(changed) }));
    },
    'DELETE /posts/:slug': ({ params }) => {
      const found = post(params);
      crashIf('post with comments', commentsOf(found).length > 0);
      return done(all('DELETE FROM posts WHERE id = ?', found.id));
    },
    'POST /posts/:slug/like': ({ params }) => done(all('INSERT OR IGNORE INTO likes VALUES (?)', post(params).id)),
    'DELETE /posts/:slug/like': ({ params }) =>
      done(row('DELETE FROM likes WHERE postId = ? RETURNING *', post(params).id)),
    'POST /posts/:slug/comments': ({ params, body: { text, stars = 3 } }) => {
      const { id } = post(params);
      crashIf('no stars', stars === 0);
      return one(insert('comments', { postId: id, text, stars }), 201);
    },
    'GET /posts/:slug/comments': ({ params, query }) => {
      const found = commentsOf(post(params), query.limit);
      crashIf('empty page', query.limit === 0);
      return many(found);
    },
    'GET /posts/:slug/comments/:commentId': ({ params }) => {
      const found = comment(params);
      return one(has('sixth star') && found.stars === 5 ? { ...found, stars: 6 } : found);
    },
    'PATCH /posts/:slug/comments/:commentId': ({ params, patch }) => {
      const current = shown(comment(params));
      const { text, stars = 3 } = patch.apply(current);
      crashIf('longest comment', text.length === 200 && text !== current.text);
      return one(update('comments', { id: current.id, text, stars }));
    },
    'DELETE /posts/:slug/comments/:commentId': ({ params }) =>
      done(all('DELETE FROM comments WHERE id = ?', comment(params).id)),
  };

  const app = express();
  for (const [key, { security, ...contract }] of Object.entries<Record<string, unknown>>(blogContracts)) {
    const [method, path] = key.split(' ');
    const isGuarded = security && !(has('open deletion') && key === 'DELETE /posts/:slug/comments/:commentId');
    const authenticate = (req, res, next) => {
      [res.locals.user] = all(
        "SELECT id, username FROM users WHERE 'Bearer ' || token = ?",
        req.get('authorization') ?? '',
      );
      return isGuarded && !res.locals.user ? refuse(401) : next();
    };
    app[method.toLowerCase()](path, authenticate, validate(contract, { checkResponses: 'off' }), (req, res) => {
      const [status, body] = handlers[key](req.valid, res.locals.user);
      res.status(status).json(body);
    });
  }
  app.use((error, _req, res, _next) => {
    const broken = /UNIQUE/.test(error.message) ? 409 : /FOREIGN KEY/.test(error.message) ? 422 : 500;
    res.status(error.status ?? broken).json({ error: error.message });
  });
  return { app, all };
}
