import type { Check, Evaluator } from '../evaluation/evaluator.js';
import { isStackOverflow } from '../evaluation/overflow.js';
import type { Node } from '../plan/node.js';
import { type Code, js } from './code.js';
import { isLeaf } from './leaves.js';
import { Writer } from './writer.js';

/** The function that checks one node. Those that it calls are generated when they are first reached. */
export function generate(node: Node, run: Evaluator): Check {
  const writer = new Writer(run);
  const body = js`${writer.body(node)}return true;`;
  const { memo } = run.costs.of(node);
  if (memo === 'none') return writer.evaluate(js`return(function check(value,location){${body}});`);
  return writer.evaluate(js`const evaluate=(function(value,location){${body}});${remembering(node, memo, writer)}`);
}

function remembering(node: Node, memo: 'costly' | 'always', writer: Writer): Code {
  const run = writer.constant(writer.run);
  const self = writer.constant(node);
  const isCostly = memo === 'always' ? js`true` : js`${run}.calls-before>${run}.costlyCalls`;
  const skipsMemo = memo === 'always' ? js`false` : isLeaf(node, js`value`, writer);
  return js`return(function check(value,location){
    if(${skipsMemo}){${run}.calls++;return evaluate(value,location);}
    if(${run}.memo!==undefined){const known=${run}.recall(${self},value,location);if(known!==undefined)return known;}
    const before=${run}.calls++;
    const room=${run}.descend(1);
    const passed=evaluate(value,location);
    ${run}.room=room;
    return ${isCostly}?${run}.remember(${self},value,location,passed,before):passed;
  });`;
}

/**
 * A whole `is` for a plan that needs no location and no context. Generating the entry too leaves no shared wrapper
 * between the caller and the check, which would see every schema and so could be tuned for none.
 */
export function generateEntry(root: Node, run: Evaluator): (value: unknown) => boolean {
  const writer = new Writer(run);
  run.costs.of(root);
  const body = writer.entryBody(root);
  const tidy = run.costs.remembers ? js`finally{${writer.constant(run)}.forget();}` : js``;
  return writer.evaluate(
    js`return(function is(value){
      try{${body}return true;}catch(error){if(${writer.constant(isStackOverflow)}(error))return false;throw error;}${tidy}
    });`,
  );
}
