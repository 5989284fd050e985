import { copyOf } from '../../json/value.js';
import type { CopyOnWriteDocument } from '../apply/document.js';
import { PatchRun } from '../apply/json-patch.js';
import { mergeInto } from '../apply/merge-patch.js';
import type { Operation } from '../apply/operations.js';
import { precheckJsonPatch } from '../precheck/json-patch.js';
import { limitBigints } from '../precheck/large-integers.js';
import { precheckMergePatch } from '../precheck/merge-patch.js';
import type { PatchPrecheck } from '../precheck/precheck.js';
import { Writes } from '../precheck/writes.js';
import type { DryRun } from './dry-run.js';

export type PatchFormat = 'json' | 'merge-patch' | 'json-patch';

/** A patch that has passed the precheck. */
export interface Change {
  sent: unknown;
  writes: Writes;
  /** Applies the patch in a dry run, and returns a function that makes the same change to the real resource. */
  tryIn(dryRun: DryRun): (document: CopyOnWriteDocument, copies: boolean) => void;
}

/** `undefined` where the precheck has found issues. */
export function precheckChange(format: PatchFormat, parsed: unknown, precheck: PatchPrecheck): Change | undefined {
  const isExact = precheck.schema.checker.codecs?.exactIntegers;
  const body = isExact ? limitBigints(parsed, format === 'json-patch', precheck) : parsed;
  if (precheck.issues.length > 0) return undefined;
  const change =
    format === 'json-patch' ? operationChange(body, precheck) : objectChange(body, format === 'merge-patch', precheck);
  return precheck.issues.length > 0 ? undefined : change;
}

/**
 * Keeps a patch as it was sent, whatever a handler does to a result. Each result gets its own copy of the sent values.
 * Where the patch can be read again, a result gets the values themselves, and the next use reads it again.
 */
export class SentPatch {
  #change: Change | undefined;

  constructor(
    change: Change,
    private readonly readAgain: (() => Change) | undefined,
  ) {
    this.#change = change;
  }

  get change(): Change {
    this.#change ??= (this.readAgain as () => Change)();
    return this.#change;
  }

  tryIn(dryRun: DryRun): (document: CopyOnWriteDocument) => void {
    const repeat = this.change.tryIn(dryRun);
    return (document) => {
      if (this.readAgain) this.#change = undefined;
      repeat(document, !this.readAgain);
    };
  }
}

function objectChange(body: unknown, nullRemoves: boolean, precheck: PatchPrecheck): Change {
  const writes = new Writes();
  const sent = precheckMergePatch(body, nullRemoves, precheck, writes);
  return {
    sent,
    writes,
    tryIn(dryRun) {
      dryRun.merge(sent, nullRemoves);
      return (document, copies) => mergeInto(document, sent, nullRemoves, copies);
    },
  };
}

function operationChange(body: unknown, precheck: PatchPrecheck): Change {
  const writes = new Writes();
  const { operations, sent } = precheckJsonPatch(body, precheck, writes);
  return {
    sent,
    writes,
    tryIn(dryRun) {
      const performed = dryRun.perform(operations);
      return (document, copies) => repeatOperations(performed, document, copies);
    },
  };
}

function repeatOperations(operations: readonly Operation[], document: CopyOnWriteDocument, copies: boolean): void {
  const run = new PatchRun(document, Infinity, Infinity);
  for (const operation of operations)
    run.perform(copies ? { ...operation, value: copyOf(operation.value) } : operation);
}
