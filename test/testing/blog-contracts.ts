import { object } from './probe-contracts.js';

const id = { type: 'integer', minimum: 1, maximum: 2 ** 31 };
const given = { ...id, readOnly: true };
const text = (maxLength, minLength = 1) => ({ type: 'string', minLength, maxLength });
const slug = { ...text(60), pattern: '^[a-z0-9-]+$' };

const User = object({ id: given, username: { ...text(20, 3), pattern: '^[a-z]+$' } });
const Category = object({ id: given, name: text(30) });
const Comment = object(
  { id: given, postId: given, text: text(200), stars: { type: 'integer', minimum: 0, maximum: 5 } },
  ['id', 'postId', 'text'],
);
const Post = object(
  {
    id: given,
    slug: { ...slug, readOnly: true },
    authorId: given,
    categoryId: id,
    title: text(40),
    summary: { type: ['string', 'null'], maxLength: 100 },
    state: { enum: ['draft', 'published', 'archived'] },
  },
  ['id', 'slug', 'authorId', 'categoryId', 'title'],
);

const one = (schema) => object({ data: schema });
const many = (schema) => object({ items: { type: 'array', items: schema }, total: { type: 'integer' } });
const refusal = { type: 'object' };
const open = (contract, responses) => ({ ...contract, responses: { ...responses, '4XX': refusal } });
const secured = (contract, responses) => ({ ...open(contract, responses), security: [{ token: [] }] });
const byId = { params: object({ id }) };
const bySlug = { params: object({ slug }) };
const comment = { params: object({ slug, commentId: id }) };
const page = object({ limit: { type: 'integer', minimum: 0, maximum: 20 } }, []);

/** In an order in which no operation could work, so that probe has to find its own. */
export const blogContracts = {
  'DELETE /users/:id': secured(byId, { 204: null }),
  'DELETE /categories/:id': secured(byId, { 204: null }),
  'DELETE /posts/:slug': secured(bySlug, { 204: null }),
  'DELETE /posts/:slug/like': secured(bySlug, { 204: null }),
  'DELETE /posts/:slug/comments/:commentId': secured(comment, { 204: null }),
  'PATCH /posts/:slug/comments/:commentId': secured({ ...comment, patch: Comment }, { 200: one(Comment) }),
  'GET /posts/:slug/comments/:commentId': open(comment, { 200: one(Comment) }),
  'GET /posts/:slug/comments': open({ ...bySlug, query: page }, { 200: many(Comment) }),
  'POST /posts/:slug/comments': secured({ ...bySlug, body: Comment }, { 201: one(Comment) }),
  'POST /posts/:slug/like': secured(bySlug, { 204: null }),
  'PATCH /posts/:slug': secured({ ...bySlug, patch: Post }, { 200: one(Post) }),
  'GET /posts/:slug': open(bySlug, { 200: one(Post) }),
  'GET /posts': open({ query: page }, { 200: many(Post) }),
  'POST /posts': secured({ body: Post }, { 201: one(Post) }),
  'PUT /categories/:id': secured({ ...byId, body: Category }, { 200: one(Category) }),
  'GET /categories/:id': open(byId, { 200: one(Category) }),
  'POST /categories': secured({ body: Category }, { 201: one(Category) }),
  'GET /users/:userId/posts': open({ params: object({ userId: id }) }, { 200: many(Post) }),
  'GET /profiles/:username': open({ params: object({ username: text(20) }) }, { 200: one(User) }),
  'POST /users': open({ body: User }, { 201: one(User) }),
  'GET /me': secured({}, { 200: one(User) }),
};
