// Prints whether `require` and `import` reach one copy of core, from every entry point.
const { RequestProblem } = require('@routepact/core');
const onExpress = require('@routepact/express');
const onKoa = require('@routepact/koa');
const { applyMergePatch } = require('@routepact/core/patch');

require('@routepact/core/client');
require('@routepact/express/openapi-validator');
require('@routepact/core/openapi');
require('@routepact/core/testing');
require('@routepact/core/tools');
import('@routepact/core').then((imported) => {
  const shared = [imported, onExpress, onKoa].map((entry) => entry.RequestProblem === RequestProblem);
  console.log(JSON.stringify({ shared, patched: applyMergePatch({ a: 1 }, { a: null, b: 2 }) }));
});
