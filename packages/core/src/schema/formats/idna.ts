import { loadTr46 } from './load-tr46.cjs';

// tr46 does Punycode, case, the joiner rules and the Bidi rule. It follows UTS #46, which also admits symbols and has
// no rules for punctuation in context, so the rest of IDNA2008 (RFC 5891 and 5892) is here.
const CHECKS = { checkBidi: true, checkJoiners: true, useSTD3ASCIIRules: true };

let tr46: ReturnType<typeof loadTr46> | undefined;
let issues: RegExp | undefined;

/** The name with its labels in Punycode, or `undefined` where IDNA2008 refuses it. Letter case and NFC are forgiven. */
export function asciiNameOf(text: string): string | undefined {
  const typed = text.normalize('NFC').replace(/[\u3002\uff0e\uff61]/g, '.');
  // UTS #46 would map these away, and so accept a name that is not the one written.
  if (typed !== typed.normalize('NFKC') || /(?![\u200c\u200d])\p{DI}/u.test(typed)) return undefined;
  tr46 ??= loadTr46();
  const { domain, error } = tr46.toUnicode(typed, CHECKS);
  if (error || !domain.split('.').every(isLabel)) return undefined;
  const name = tr46.toASCII(domain, CHECKS);
  return name !== null && keepsPunycode(typed, name) ? name : undefined;
}

/** RFC 5891, section 5.3: a label that was given in Punycode must encode back to itself. */
function keepsPunycode(typed: string, name: string): boolean {
  const encoded = name.split('.');
  return typed
    .toLowerCase()
    .split('.')
    .every((label, index) => !label.startsWith('xn--') || label === encoded[index]);
}

function isLabel(label: string): boolean {
  if (/^[a-z\d-]*$/.test(label)) return true;
  issues ??= labelIssues();
  return !issues.test(label) && hasNonJoinersInContext(label);
}

/**
 * RFC 5892, appendix A.1. After a non-joiner that follows a virama, tr46 lets that one's context stand for the next
 * one's, so each is shown to it alone. The digit joins nothing, and keeps a mark from coming first.
 */
function hasNonJoinersInContext(label: string): boolean {
  const runs = label.split('\u200c');
  return runs.slice(2).every((run, index) => {
    return !tr46?.toUnicode(`0${runs[index + 1]}\u200c${run}`, { checkJoiners: true }).error;
  });
}

/** Matches whatever makes a Unicode label invalid. Built on first need, since its classes are large. */
function labelIssues(): RegExp {
  const letters = String.raw`\p{Ll}\p{Lu}\p{Lo}\p{Lm}\p{Nd}\p{Mn}\p{Mc}`;
  const exceptions = String.raw`\u06fd\u06fe\u0f0b\u3007`;
  const contextual = String.raw`\u200c\u200d\u00b7\u0375\u05f3\u05f4\u30fb`;
  const rules = [
    // RFC 5891, section 4.2.3.1.
    '^-|-$|^..--',
    // RFC 5892, section 2: the repertoire, less its exceptions, the blocks of symbols' marks and old Hangul jamo.
    `[^${letters}${exceptions}${contextual}-]`,
    String.raw`[\u0640\u07fa\u302e\u302f\u3031-\u3035\u303b]`,
    String.raw`[\u20d0-\u20ff\u{1d100}-\u{1d24f}\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]`,
    // RFC 5892, appendix A.3 to A.9.
    String.raw`(?<!l)\u00b7|\u00b7(?!l)`,
    String.raw`\u0375(?!\p{sc=Greek})`,
    String.raw`(?<!\p{sc=Hebrew})[\u05f3\u05f4]`,
    String.raw`^(?=.*\u30fb)[^\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]*$`,
    String.raw`^(?=.*[\u0660-\u0669]).*[\u06f0-\u06f9]`,
  ];
  return new RegExp(rules.join('|'), 'u');
}
