import type { Params, Phrase, RawIssue } from '../issue.js';

export type Language = 'en' | 'de' | 'fr' | 'es';

/** Phrases by issue code. Each layer that brings codes of its own brings a catalogue for every language. */
export type Catalogues = Readonly<Record<Language, Readonly<Record<string, Phrase>>>>;

export type Wording = (issue: Pick<RawIssue, 'code' | 'params' | 'message'>, locale?: string) => string;

/** `de-AT` and `de_DE.UTF-8` are German; what we have no catalogue for is English. */
export function languageOf(locale: string | undefined): Language {
  if (typeof locale !== 'string') return 'en';
  const language = /^\s*([a-z]+)/i.exec(locale)?.[1].toLowerCase();
  return language === 'de' || language === 'fr' || language === 'es' ? language : 'en';
}

/** Words issues from the user's `messages` first, then from the first of `catalogues` that has the code. */
export function createWording(
  messages: Readonly<Record<string, Phrase>> | undefined,
  ...catalogues: Catalogues[]
): Wording {
  const phrasesIn = (language: Language) => {
    const sources = [...catalogues.map((catalogue) => catalogue[language]).reverse(), messages ?? {}];
    return new Map(sources.flatMap((source) => Object.entries(source)));
  };
  const phrases: Partial<Record<Language, Map<string, Phrase>>> = {};
  return (issue, locale) => {
    if (issue.message !== undefined) return issue.message;
    const language = languageOf(locale);
    phrases[language] ??= phrasesIn(language);
    const phrase = phrases[language].get(issue.code) ?? 'is not valid';
    return typeof phrase === 'string' ? fillIn(phrase, issue.params) : phrase(issue.params);
  };
}

export function fillIn(phrase: string, params: Params): string {
  if (!phrase.includes('{')) return phrase;
  return phrase.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(params, name) ? shown(params[name]) : whole,
  );
}

function shown(param: unknown): string {
  if (Array.isArray(param)) return param.map(shown).join(', ');
  return typeof param === 'object' ? JSON.stringify(param) : String(param);
}
