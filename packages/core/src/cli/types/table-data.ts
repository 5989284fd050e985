import type { Contract, ContractDocument } from '../../contract/contract.js';
import type { Reading } from '../../openapi/reading/document.js';
import { parsedJson } from './source-text.js';

/** One line for each schema of the document, and for each member of a contract. */
const LEVELS = { document: 5, table: 2 };

/** The statements that make `contracts`. The document is written once, and a contract has only what differs from it. */
export function tableData({ contracts, document, sources }: Reading): string[] {
  const rewrite = portableUris([...sources.keys()]);
  const table = Object.entries(contracts).map(([key, contract]) => [key, withOwnDocument(contract, document)]);
  return [
    `const shared = ${parsedJson({ ...document, locate: undefined }, LEVELS.document, rewrite)};`,
    `const table = ${parsedJson(Object.fromEntries(table), LEVELS.table, rewrite)};`,
    'for (const key in table) table[key].document = table[key].document ? { ...shared, ...table[key].document } : shared;',
    '/** The operations of the document, for `implement`, `route`, `validateRoutes`, `createClient` and the test tools. */\n' +
      'export const contracts: $Contracts = table;',
  ];
}

function withOwnDocument({ document = {}, ...contract }: Contract, shared: ContractDocument): object {
  const own = Object.entries(document).filter(([name, value]) => value !== shared[name as keyof ContractDocument]);
  return own.length > 0 ? { ...contract, document: Object.fromEntries(own) } : contract;
}

/**
 * The reader knows each file by its absolute URL, which differs from machine to machine. This takes the folder that
 * holds them all out of those URLs, so that relative references still lead to the same files.
 */
function portableUris(uris: readonly string[]): (text: string) => string {
  const files = new Set(uris.filter((uri) => uri.startsWith('file:')));
  const [first = ''] = files;
  let folder = first.slice(0, first.lastIndexOf('/') + 1);
  while (![...files].every((uri) => uri.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return (text) =>
    text.startsWith(folder) && files.has(text.split('#', 1)[0]) ? `file:///${text.slice(folder.length)}` : text;
}
