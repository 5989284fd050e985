import { type Guarded, takeUnlisted } from '../../http/middleware/guarded.js';

const MAX_EXAMPLES = 3;

/**
 * Warns of the middleware that was made and that no document lists. It can't be an error, because that middleware may
 * belong to another app. It waits a tick, so that the documents of several apps count together.
 */
export function warnOfUnlisted(remedy: string): void {
  process.nextTick(() => {
    const unlisted = takeUnlisted();
    if (unlisted.length === 0) return;
    const names = unlisted.flatMap(nameOf).slice(0, MAX_EXAMPLES);
    const examples = names.length > 0 ? ` (${names.map((name) => JSON.stringify(name)).join(', ')})` : '';
    process.emitWarning(
      `openApiOf did not find ${unlisted.length} of the middleware that Routepact has made${examples}. Unless they ` +
        'belong to another app or are mounted later, their routes are hidden by a wrapper and missing from the ' +
        `document. ${remedy} Give a wrapper of your own the properties of what it wraps, with ` +
        'Object.assign(wrapper, middleware). Or write the document from a table, with toOpenApi.',
      { type: 'RoutepactWarning', code: 'ROUTEPACT_HIDDEN_ROUTES' },
    );
  });
}

function nameOf(guarded: Guarded): string[] {
  if ('table' in guarded) return Object.keys(guarded.table).slice(0, 1);
  const name = guarded.contract.operationId ?? guarded.contract.summary;
  return name === undefined ? [] : [name];
}
