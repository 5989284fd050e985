import { Feature, reaches } from '../analysis/features.js';
import type { CheckerOptions } from '../options.js';
import type { Node } from '../plan/node.js';
import { hiddenBy } from '../transform/direction.js';
import type { StandardSchema } from './standard-schema.js';
import { warnOnce } from './warnings.js';
import { hidesMetadata, isZod } from './zod/internals.js';

/** Warns of each thing that the options ask for and that can't be done with this schema. */
export function warnOfLimitations(
  schema: StandardSchema,
  options: CheckerOptions,
  root: Node,
  isComplete: boolean,
): void {
  const { vendor } = schema['~standard'];
  const hidden = hiddenBy(options);
  if (!isComplete && options.unknownProperties && options.unknownProperties !== 'allow')
    warnOfUnreadProperties(schema, '"unknownProperties"');
  if (isZod(schema)) {
    if (hidden && hidesMetadata(schema))
      warnOnce(
        'Before Zod 4.1.13, the metadata of a zod/mini schema can not be read, so "readOnly" and "writeOnly" in it are not enforced. Upgrade Zod.',
      );
    if (hidden && !isComplete) warnOfUnreadProperties(schema, `"${hidden}"`);
  } else if (hidden === 'readOnly' && reaches(root, Feature.readOnly)) {
    warnOnce(
      `"readOnly" is not enforced in a ${vendor} schema, so a request can set such a property. Leave the property out of the request's schema, or set readOnly: 'allow'.`,
    );
  }
}

export function warnOfUnreadProperties(schema: StandardSchema, feature: string): void {
  warnOnce(
    `Routepact can not read all the properties that a ${schema['~standard'].vendor} schema declares, so ${feature} may miss some. Use a schema whose structure does not depend on the value, or one that offers a JSON Schema.`,
  );
}
