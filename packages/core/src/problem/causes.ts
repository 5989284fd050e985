import { type Language, languageOf } from '../schema/messages/wording.js';
import type { ProblemError } from './request-problem.js';

// By `params.cause`. A text that merely breaks off needs no sentence: the error's position is enough.
const en = {
  trailingComma: 'JSON allows no trailing comma before a closing bracket.',
  comment: 'JSON allows no comments.',
  quotes: 'JSON takes plain double quotes, not single quotes or curly ones.',
  character: 'The JSON has an unexpected character.',
  separator: 'Each record of a JSON sequence must start with the character U+001E.',
  documents: 'The body must hold exactly one YAML document.',
  value: 'The YAML has a tag or a value that JSON cannot hold.',
  key: 'A YAML key must be text.',
  alias: 'A YAML alias must come after the whole value of its anchor.',
  expansion: 'A YAML alias counts with the size of the value that it stands for.',
};

const de: typeof en = {
  trailingComma: 'JSON erlaubt kein Komma vor einer schließenden Klammer.',
  comment: 'JSON erlaubt keine Kommentare.',
  quotes: 'JSON verlangt gerade doppelte Anführungszeichen, keine einfachen oder typografischen.',
  character: 'Das JSON enthält ein unerwartetes Zeichen.',
  separator: 'Jeder Datensatz einer JSON-Sequenz muss mit dem Zeichen U+001E beginnen.',
  documents: 'Der Inhalt muss aus genau einem YAML-Dokument bestehen.',
  value: 'Das YAML enthält ein Tag oder einen Wert ohne Entsprechung in JSON.',
  key: 'Ein YAML-Schlüssel muss Text sein.',
  alias: 'Ein YAML-Alias muss nach dem ganzen Wert seines Ankers stehen.',
  expansion: 'Ein YAML-Alias zählt mit der Größe des Wertes, für den er steht.',
};

const fr: typeof en = {
  trailingComma: 'JSON n’admet pas de virgule avant une accolade ou un crochet fermant.',
  comment: 'JSON n’admet pas de commentaires.',
  quotes: 'JSON exige des guillemets doubles droits, et non simples ou typographiques.',
  character: 'Le JSON contient un caractère inattendu.',
  separator: 'Chaque enregistrement d’une séquence JSON doit commencer par le caractère U+001E.',
  documents: 'Le corps doit contenir exactement un document YAML.',
  value: 'Le YAML contient un tag ou une valeur sans équivalent en JSON.',
  key: 'Une clé YAML doit être du texte.',
  alias: 'Un alias YAML doit venir après la valeur entière de son ancre.',
  expansion: 'Un alias YAML compte pour la taille de la valeur qu’il représente.',
};

const es: typeof en = {
  trailingComma: 'JSON no admite una coma antes de una llave o un corchete de cierre.',
  comment: 'JSON no admite comentarios.',
  quotes: 'JSON exige comillas dobles rectas, no simples ni tipográficas.',
  character: 'El JSON contiene un carácter inesperado.',
  separator: 'Cada registro de una secuencia JSON debe empezar con el carácter U+001E.',
  documents: 'El cuerpo debe contener exactamente un documento YAML.',
  value: 'El YAML contiene una etiqueta o un valor sin equivalente en JSON.',
  key: 'Una clave YAML debe ser texto.',
  alias: 'Un alias YAML debe ir después del valor completo de su ancla.',
  expansion: 'Un alias YAML cuenta con el tamaño del valor que representa.',
};

const SENTENCES: Readonly<Record<Language, typeof en>> = { en, de, fr, es };

/** One sentence for each distinct reason why a text of the request could not be parsed. */
export function causesOf(errors: readonly ProblemError[], locale: string | undefined): string[] {
  const causes = errors.map(({ code, params }) => (code === 'syntax' || code === 'size' ? params?.cause : undefined));
  return Object.entries(SENTENCES[languageOf(locale)]).flatMap(([cause, text]) => (causes.includes(cause) ? text : []));
}
