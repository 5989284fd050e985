import type { Operation } from './operation.js';
import type { OperationRun } from './operation-run.js';
import { ACCOUNTS } from './resources/names.js';
import { isReading } from './resources/resource.js';

const CREDENTIALS = ['session', 'token', 'apikey', 'key', 'auth', 'credential'];
const SIGNING_OUT = /^(?:log(?:out|off)|signout|revoke|deactivate)$/;

/**
 * The groups of operations that take turns, so that each reads what the others wrote. What shows a resource goes before
 * what needs it. DELETE follows, children first. Whatever may lock the caller out goes last, and by itself.
 */
export function groupsOf(all: readonly OperationRun[]): OperationRun[][] {
  const closing = all.filter(({ operation }) => mayLockOut(operation));
  const rest = all.filter((run) => !closing.includes(run));
  const isDeleting = ({ operation }: OperationRun) => operation.method === 'DELETE';
  const depthOf = ({ operation: { shape } }: OperationRun) => 2 * shape.variables.length + Number(!shape.isItem);
  const deepestFirst = (a: OperationRun, b: OperationRun) => depthOf(b) - depthOf(a);
  return [
    providersFirst(rest.filter((run) => !isDeleting(run))),
    rest.filter(isDeleting).sort(deepestFirst),
    ...closing.sort(deepestFirst).map((run) => [run]),
  ];
}

export function mayLockOut({ method, shape }: Operation): boolean {
  const [kind = ''] = shape.kinds;
  if (method !== 'DELETE') return SIGNING_OUT.test(kind);
  return shape.isCaller || (shape.variables.length <= 1 && [...ACCOUNTS, ...CREDENTIALS].includes(kind));
}

export function creates({ method, shape }: Operation, kind: string): boolean {
  return shape.kinds[0] === kind && method === (shape.isItem ? 'PUT' : 'POST');
}

function providersFirst(runs: readonly OperationRun[]): OperationRun[] {
  const visited = new Set<OperationRun>();
  const ordered: OperationRun[] = [];
  const among = (...methods: string[]) => runs.filter(({ operation }) => methods.includes(operation.method));
  const usual = [...among('POST'), ...among('PUT'), ...runs];
  const provides = ({ operation }: OperationRun, kind: string) =>
    !operation.shape.isItem &&
    operation.shape.kinds[0] === kind &&
    (operation.method === 'POST' || isReading(operation.method));
  function visit(run: OperationRun): void {
    if (visited.has(run)) return;
    visited.add(run);
    const kinds = run.neededKinds().filter((kind) => !provides(run, kind));
    for (const kind of kinds) usual.filter((other) => provides(other, kind)).forEach(visit);
    ordered.push(run);
  }
  usual.forEach(visit);
  return ordered;
}
