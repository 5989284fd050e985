import { nearestName } from '../../json/spelling.js';
import { Kind, ownProperty } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import { exactIntegerTest, isExact } from '../formats/exact-integers.js';
import { type Format, findFormat, formatNames } from '../formats/formats.js';
import { checkApplicable } from '../lowering/applicability.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { Codec } from '../options.js';
import { synchronous } from './custom.js';
import { regex, text } from './operands.js';
import { isSourced } from './sources.js';

export const pattern: Keyword = {
  appliesTo: Kind.string,
  lower(operand, context) {
    if (isSourced(operand))
      context.fail('"pattern" takes no "$data" or "$context": senders must not supply regular expressions.');
    context.add({ kind: 'pattern', pattern: regex(text(operand, context), context) });
  },
};

export const format: Keyword = {
  lower(operand, context) {
    const name = text(operand, context);
    context.annotate({ format: name });
    const codec = ownProperty(context.options.codecs ?? {}, name) as Codec | undefined;
    if (codec) return lowerCodec(name, codec, context);
    if (context.options.formats === 'annotate' && !context.dialect.assertsFormats) return;
    const known = customFormat(name, context) ?? findFormat(name, context.dialect.name);
    if (!known) context.ignore(describeUnknownFormat(name, context));
    if (!known?.test) return;
    const { appliesTo, test } = known;
    // Google's APIs, among others, send 64-bit integers as strings and label them so.
    if (name !== 'int64') checkApplicable(appliesTo, context);
    context.add({ kind: 'test', code: 'format', appliesTo, params: { format: name }, test });
  },
};

/** A codec relies on its format, so that is asserted whatever the `formats` option says. */
function lowerCodec(name: string, codec: Codec, context: KeywordContext): void {
  const known = customFormat(name, context) ?? findFormat(name, context.dialect.name);
  const addTest = (appliesTo: number, test: (value: never) => boolean) =>
    context.add({ kind: 'test', code: 'format', appliesTo, params: { format: name }, test });
  const isNumeric = isExact(codec) || known?.appliesTo === Kind.numeric;
  const appliesTo = isNumeric ? Kind.numeric | Kind.string : (known?.appliesTo ?? Kind.any & ~Kind.null);
  context.annotate({
    codec: { format: name, pointer: context.node.pointer, codec, appliesTo, isExact: isExact(codec) },
  });
  const range = isExact(codec) && known?.appliesTo === Kind.numeric ? known : undefined;
  if (isExact(codec)) addTest(appliesTo, exactIntegerTest(name, range));
  if (known?.test && !range) addTest(known.appliesTo, known.test);
  if (known) checkApplicable(appliesTo, context);
}

function customFormat(name: string, context: KeywordContext): Format | undefined {
  const forNumbers = ownProperty(context.options.numberFormats ?? {}, name) as Format['test'];
  if (forNumbers) return { appliesTo: Kind.numeric, test: forNumbers };
  const custom = ownProperty(context.options.customFormats ?? {}, name);
  if (custom === undefined) return undefined;
  if (typeof custom !== 'function' && typeof (custom as RegExp | null)?.exec !== 'function') {
    context.fail(`customFormats[${JSON.stringify(name)}] must be a RegExp or a function.`);
  }
  return { appliesTo: Kind.string, test: customTest(name, custom as RegExp | ((text: string) => boolean)) };
}

function customTest(name: string, custom: RegExp | ((text: string) => boolean)): (text: string) => boolean {
  if (typeof custom === 'function') return synchronous(`The format "${name}"`, custom);
  // With `g` or `y`, a test would start where the last one stopped.
  const stateless = new RegExp(custom.source, custom.flags.replace(/[gy]/g, ''));
  return (text) => stateless.test(text);
}

function describeUnknownFormat(name: string, { options, dialect }: KeywordContext): string {
  const near = nearestName(name, [
    ...formatNames(dialect.name),
    ...Object.keys({ ...options.customFormats, ...options.codecs }),
  ]);
  return `Unknown format ${JSON.stringify(name)}. ${near ? `Did you mean "${near}"?` : 'Add it to "customFormats".'}`;
}
