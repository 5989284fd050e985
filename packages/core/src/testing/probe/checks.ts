import { childOf } from '../../json/pointer.js';
import { declaredNames } from '../../schema/analysis/walk.js';
import type { Failure } from './failures.js';
import { historyOf } from './history.js';
import type { Operation } from './operation.js';
import type { OperationRun, Session } from './operation-run.js';
import { isTestCase, isValid } from './oracle.js';
import { isSuccess, statusOf } from './resources/resource.js';
import type { Exchange } from './sender.js';
import type { FixedHeaders } from './wire/request-writer.js';

const CREDENTIAL = /auth|cookie|key|token|secret|session/;
/** A 404 or a 409 says nothing of credentials, so another request is tried. */
const MAX_AUTH_ATTEMPTS = 10;

/** The checks that the option `checks` turns on, for one operation. Each reports one failure at most. */
export class Checks {
  readonly #run: OperationRun;
  readonly #session: Session;
  #authAttempts: number;
  #checksDeletion: boolean;

  constructor(run: OperationRun, session: Session) {
    const { contract, method, shape } = run.operation;
    const { security = [] } = contract;
    const isSecured = security.length > 0 && security.every((schemes) => Object.keys(schemes).length > 0);
    this.#run = run;
    this.#session = session;
    this.#authAttempts = isSecured && session.checks.includes('auth') ? MAX_AUTH_ATTEMPTS : 0;
    this.#checksDeletion = method === 'DELETE' && shape.isItem && session.checks.includes('deleted');
  }

  async withoutCredentials(): Promise<void> {
    if (this.#authAttempts === 0) return;
    this.#authAttempts--;
    const { cases, chooser, sender, operation } = this.#run;
    const testCase = await cases.valid('least');
    const fixed = anonymous(this.#session.fixed, operation);
    const exchange = await sender.send(testCase, chooser.select(testCase).choices, fixed);
    const status = statusOf(exchange);
    if (isSuccess(status) || status === 401) this.#authAttempts = 0;
    if (!isSuccess(status)) return;
    const message = `answered ${status} to a request without credentials`;
    this.#run.report({ kind: 'authIgnored', message }, historyOf(exchange), fixed);
  }

  /** A 202 only promises to delete. */
  async afterDeletion(deletion: Exchange): Promise<void> {
    const status = statusOf(deletion);
    if (!this.#checksDeletion || !isSuccess(status) || status === 202) return;
    const reading = await this.#read(deletion);
    if (!reading || !isSuccess(statusOf(reading))) return;
    this.#checksDeletion = false;
    const failure: Pick<Failure, 'kind' | 'message'> = {
      kind: 'stillThere',
      message: `answered ${status}, but ${reading.operation} then answered ${statusOf(reading)} for the same resource`,
    };
    this.#run.report(failure, { steps: [...historyOf(deletion).steps, deletion], last: reading });
  }

  async #read({ path, sent, choices }: Exchange): Promise<Exchange | undefined> {
    const reader = [...this.#session.runs.values()].find(
      ({ operation, isActive }) => isActive && operation.method === 'GET' && operation.shape.signature === path,
    );
    if (!reader) return undefined;
    const { shape, oracle } = reader.operation;
    const names = this.#run.operation.shape.variables.map(({ name }) => name);
    const params = Object.fromEntries(
      shape.variables.map(({ name }, i) => [name, childOf(sent.request.parts.params, names[i])]),
    );
    const { request } = await reader.cases.valid('least');
    const testCase = await oracle.classify({ ...request, parts: { ...request.parts, params } });
    const renamed = shape.variables.flatMap(({ name }, i) =>
      choices.filter(({ key }) => key === `params ${names[i]}`).map((choice) => ({ ...choice, key: `params ${name}` })),
    );
    return isTestCase(testCase) && isValid(testCase) ? reader.sender.send(testCase, renamed) : undefined;
  }
}

/** Any fixed header may be a credential. Only those stay that the contract declares and that don't look like one. */
function anonymous(fixed: FixedHeaders, { texts, contract }: Operation): FixedHeaders {
  const declared = texts.flatMap(({ part, nodes }) => (part === 'headers' ? declaredNames(nodes[0]) : []));
  const keys = Object.values(contract.document?.securitySchemes ?? {}).map(({ name }) => name?.toLowerCase());
  const kept = ['host', ...declared.map((name) => name.toLowerCase())];
  const stays = (name: string) => kept.includes(name) && !CREDENTIAL.test(name) && !keys.includes(name);
  return Object.fromEntries(Object.entries(fixed).filter(([name]) => stays(name)));
}
