import type { Guard } from '../children/order-server.js';
import { GET_LIST, GET_ONE, type Load, POST, ratesOf } from '../http-rounds.js';
import type { Row } from '../rows.js';

/** A row: its title, our guard, the peer's guard, the peer's name, and the target. */
type Comparison = [work: string, ours: Guard, theirs: Guard, peer: string, target?: number];

function comparisonsOn(framework: string): [Load, Comparison[]][] {
  const other: Comparison[] = [
    ['Posting the order', 'routepact', 'express-openapi-validator', 'express-openapi-validator'],
  ];
  const posting: Comparison[] = [
    ['Posting the order', 'routepact', 'none', 'its body parser', 0.97],
    ...(framework === 'Express' ? other : []),
    ['Posting the order', 'routepact', 'own', 'Fastify'],
    ['Posting the order, in Zod', 'routepact-zod', 'zod', "its body parser and Zod's `parse`"],
  ];
  const one: Comparison[] = [
    ['The order as an enforced response', 'routepact', 'none', 'no middleware', 0.85],
    ['The order as an enforced response', 'routepact', 'own', 'Fastify'],
    ['The order from `implement`', 'implement', 'route', '`route` with `stripResponses`', 1],
  ];
  const list: Comparison[] = [
    ['100 orders as an enforced response', 'routepact', 'none', 'no middleware', 0.8],
    ['100 orders as an enforced response', 'routepact', 'own', 'Fastify'],
    ['100 orders with `stripResponses`', 'stripping', 'none', 'no middleware', 0.8],
  ];
  return [
    [POST, posting],
    [GET_ONE, one],
    [GET_LIST, list],
  ];
}

/** Requests for each second of the server's CPU time. */
export async function http(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const framework of ['Express', 'Koa']) {
    for (const [load, comparisons] of comparisonsOn(framework)) {
      const guards = [...new Set(comparisons.flatMap(([, ours, theirs]) => [ours, theirs]))];
      const servers = guards.map((guard) => [guard === 'own' ? 'Fastify' : framework, guard]);
      const rates = await ratesOf(servers, load);
      const rateOf = (guard: Guard) => rates[guards.indexOf(guard)];
      for (const [work, ours, theirs, peer, target] of comparisons)
        rows.push({
          work: `${work}, ${framework}`,
          peer,
          ours: rateOf(ours),
          theirs: rateOf(theirs),
          unit: 'req/s',
          target,
        });
    }
  }
  return rows;
}
