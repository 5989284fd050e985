import type { AllowsReadOnly } from './codecs.js';

/**
 * Who looks at the value. A request has its defaults filled and no `readOnly` properties; an upload is a request that
 * may hold files; a path is one that keeps its `readOnly` ids; a response has no `writeOnly` properties and is yet to
 * be serialised.
 */
export type View = 'stored' | 'request' | 'upload' | 'path' | 'response';

/** A view under the options of a middleware. They ride on its name, so that every type that takes a view passes them on. */
export type Under<As extends View, Options> = unknown extends Options ? As : As & { options: Options };

export type OptionsOf<As> = As extends { options: infer Options } ? Options : unknown;

/** Among the options, this marks the body of a PATCH, where only a required property gets its default. */
export type PartialUpdate = { requiredDefaultsOnly: true };

/** Among the options, this marks a request as a client writes it: before its defaults, and with either form of a codec's value. */
export type Sending = PartialUpdate & { sending: true };

export type HidesReadOnly<As> = As extends 'request' | 'upload'
  ? OptionsOf<As> extends AllowsReadOnly
    ? false
    : true
  : false;

export type FillsDefaults<As> = As extends 'request' | 'upload' | 'path'
  ? OptionsOf<As> extends PartialUpdate
    ? false
    : true
  : false;
