import type { Contract } from '../../contract/contract.js';
import type { HttpOptions } from '../../http/options/options.js';
import type { Schema } from '../../schema/options.js';
import type { PendingSchema } from './pending-schema.js';

/** A contract on the way of a request, with the options that it runs under. A route may have several. */
export interface Layer {
  contract: Contract;
  options: HttpOptions<never>;
}

/** A layer whose operation is being written. `role` ends the name of a schema that has none. */
export interface OpenLayer extends Layer {
  translate(schema: Schema, role: string): PendingSchema;
}

/** A method and a path with its contracts. */
export interface Endpoint {
  /** In upper case, or `ALL`. */
  method: string;
  /** In the syntax of a table's keys. */
  path: string;
  /** What stands before the path: the mount, in the routers' syntax, and then each base path. */
  mount: string;
  basePaths: readonly string[];
  /** Only `{name}` is special in the path. */
  fromDocument: boolean;
  layers: readonly Layer[];
}
