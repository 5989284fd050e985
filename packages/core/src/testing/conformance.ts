import type { Contract, ContractTable } from '../contract/contract.js';
import { anObject, aString, checkOptions } from '../http/options/option-check.js';
import { andThen, type MaybePromise } from '../http/response/maybe-promise.js';
import { isObject } from '../json/value.js';
import {
  BODILESS_STATUSES,
  type ClientResponse,
  type Exchange,
  requireExchange,
  withMethod,
} from './client-response.js';
import { listFindings } from './findings.js';
import { type Operation, Operations } from './operations.js';
import {
  createResponseValidator,
  type ResponseValidator,
  type ResponseValidatorOptions,
} from './response-validator.js';

/** The options that the app gives its middleware, so that both read a contract alike. */
export interface ConformanceOptions extends ResponseValidatorOptions {
  /** The method of the request, for a response of fetch, which does not tell. */
  method?: string;
}

export interface Conformance {
  pass: boolean;
  report: string;
}

const NO_URL = '\nThis response has no URL. Give the contract of its operation in place of the table.';

/** Throws on a mistake in the options or in the form of the contracts. Schemas are compiled on first use. */
export function conformanceTo(
  contracts: ContractTable | Contract,
  settings: ConformanceOptions = {},
): (exchange: Exchange) => MaybePromise<Conformance> {
  anObject(settings, 'options');
  const { method, context, ...options } = settings;
  checkOptions(options);
  if (method !== undefined) aString(method, 'options.method');
  const operations = new Operations(
    isTable(contracts) ? contracts : { 'ALL /*': contracts },
    isTable(contracts) ? options : { basePath: '' },
  );
  const validators = new Map<Operation, ResponseValidator>();

  return (given) => {
    const exchange = withMethod(given, method);
    const { path, status, headers } = exchange;
    const request = [exchange.method, path].filter(Boolean).join(' ');
    const operation = operations.find(exchange);
    if (!operation) {
      const nearest = operations.nearest(exchange);
      const hint = nearest ? `The nearest is ${nearest}.${exchange.lacksUrl ? NO_URL : ''}` : 'The table is empty.';
      return { pass: false, report: `${request} answered ${status}, but matches no operation. ${hint}` };
    }
    const validate = validators.get(operation) ?? createResponseValidator(operation.contract, { ...options, context });
    validators.set(operation, validate);
    const name = isTable(contracts) ? operation.key : (operation.contract.operationId ?? 'the operation');
    const findings = andThen(exchange.body(), (body) =>
      validate({ method: exchange.method ?? 'GET', status, headers, body: exchange.lacksBody ? '' : body }),
    );
    return andThen(findings, (found) => {
      const head = `${request} answered ${status}, which`;
      if (found.length === 0) return { pass: true, report: `${head} keeps to the contract of ${name}.` };
      const hint = methodHint(exchange, isTable(contracts));
      return { pass: false, report: `${head} breaks the contract of ${name}:\n${listFindings(found)}${hint}` };
    });
  };
}

/** Where a result rests on a guess at the method, this tells the user how to give the real one. */
function methodHint({ method, lacksBody, status }: Exchange, choseOperation: boolean): string {
  if (method !== undefined) return '';
  if (lacksBody && !BODILESS_STATUSES.includes(status)) {
    return "\nThis response has no body and does not tell the method. If it answers HEAD, give { method: 'HEAD' }.";
  }
  return choseOperation ? '\nfetch does not tell the method. If it was another, give it as { method }.' : '';
}

/** No property of a contract has a blank or a slash in its name. */
function isTable(contracts: ContractTable | Contract): contracts is ContractTable {
  if (!isObject(contracts)) return true;
  const keys = Object.keys(contracts);
  return keys.length === 0 || keys.some((key) => /[\s/]/.test(key));
}

/** For supertest: `request(app).get('/people').expect(conformsTo(contracts))`. It throws a report of every issue. */
export function conformsTo(
  contracts: ContractTable | Contract,
  options?: ConformanceOptions,
): (response: ClientResponse) => void {
  const conformanceOf = conformanceTo(contracts, options);
  return (response) => {
    const conformance = conformanceOf(requireExchange(response, 'conformsTo'));
    if (conformance instanceof Promise) {
      conformance.catch(() => {});
      throw new TypeError(
        'conformsTo cannot wait for fetch or for an async schema. Use: await expect(response).toMatchContract(contracts)',
      );
    }
    if (!conformance.pass) throw new Error(conformance.report);
  };
}
