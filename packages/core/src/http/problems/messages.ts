import { patchCatalogues } from '../../patch/messages.js';
import type { RawIssue } from '../../schema/issue.js';
import { wordingFor } from '../../schema/messages/catalogues.js';
import type { Wording } from '../../schema/messages/wording.js';
import type { SchemaOptions } from '../../schema/options.js';

// A key is a code, then after a dot which of its cases this is.
const en = {
  syntax: 'is not well formed',
  'syntax.line': 'is not valid JSON at line {line}, column {column}',
  'syntax.yaml': 'is not valid YAML at line {line}, column {column}',
  'suffix.line': '(line {line})',
  'syntax.boundary': 'needs a boundary in its Content-Type',
  'syntax.part': 'has a part that is no named form field',
  'syntax.end': 'ends before its closing boundary',
  'syntax.lineEnds': 'must end its lines with CR LF',
  'syntax.wide': 'is in UTF-16 or UTF-32; send it as UTF-8',
  encoding: 'has a bad percent-escape, or bytes that are not valid text',
  'encoding.charset': 'is not valid {charset}; send it as UTF-8, or name its charset in Content-Type',
  'encoding.compression': 'is not valid {compression} data',
  incomplete: 'ended before all of it had arrived',
  duplicateKey: 'appears more than once',
  forbiddenKey: 'is not allowed as a name',
  unsafeInteger: 'is too large a number to be read exactly',
  size: 'is too large',
  'size.bytes': 'must be at most {limit} bytes',
  'size.tokens': 'must have at most {limit} YAML tokens',
  'size.files': 'must have at most {limit} files',
  'size.expansion': 'must be at most {limit} times its compressed size',
  'size.parameters': 'must have at most {limit} parameters',
  mediaType: 'must have one of these media types: {allowed}',
  'mediaType.charset': 'is in a charset that is not supported; send it as UTF-8',
  'mediaType.content-encoding': 'has a Content-Encoding that is not supported',
  'mediaType.transfer-encoding': 'has a Transfer-Encoding that is not supported',
  'type.file': 'must be a file',
  'type.noFile': 'must not be a file',
  credentials: 'must hold valid credentials',
};

const de: typeof en = {
  syntax: 'ist nicht wohlgeformt',
  'syntax.line': 'ist kein gültiges JSON (Zeile {line}, Spalte {column})',
  'syntax.yaml': 'ist kein gültiges YAML (Zeile {line}, Spalte {column})',
  'suffix.line': '(Zeile {line})',
  'syntax.boundary': 'braucht eine boundary im Content-Type',
  'syntax.part': 'hat einen Teil, der kein benanntes Formularfeld ist',
  'syntax.end': 'endet vor der abschließenden boundary',
  'syntax.lineEnds': 'muss seine Zeilen mit CR LF beenden',
  'syntax.wide': 'ist in UTF-16 oder UTF-32 kodiert; bitte als UTF-8 senden',
  encoding: 'enthält eine fehlerhafte Prozentkodierung oder Bytes, die kein gültiger Text sind',
  'encoding.charset': 'ist kein gültiges {charset}; bitte als UTF-8 senden oder den Zeichensatz im Content-Type nennen',
  'encoding.compression': 'enthält keine gültigen {compression}-Daten',
  incomplete: 'endete, bevor alles angekommen war',
  duplicateKey: 'kommt mehr als einmal vor',
  forbiddenKey: 'ist als Name nicht erlaubt',
  unsafeInteger: 'ist eine zu große Zahl, um genau gelesen zu werden',
  size: 'ist zu groß',
  'size.bytes': 'darf höchstens {limit} Bytes groß sein',
  'size.tokens': 'darf höchstens {limit} YAML-Token haben',
  'size.files': 'darf höchstens {limit} Dateien haben',
  'size.expansion': 'darf entpackt höchstens {limit}-mal so groß sein wie komprimiert',
  'size.parameters': 'darf höchstens {limit} Parameter haben',
  mediaType: 'muss einen dieser Medientypen haben: {allowed}',
  'mediaType.charset': 'hat einen Zeichensatz, der nicht unterstützt wird; bitte als UTF-8 senden',
  'mediaType.content-encoding': 'hat ein Content-Encoding, das nicht unterstützt wird',
  'mediaType.transfer-encoding': 'hat ein Transfer-Encoding, das nicht unterstützt wird',
  'type.file': 'muss eine Datei sein',
  'type.noFile': 'darf keine Datei sein',
  credentials: 'muss gültige Zugangsdaten enthalten',
};

const fr: typeof en = {
  syntax: 'est mal formé',
  'syntax.line': "n'est pas du JSON valide (ligne {line}, colonne {column})",
  'syntax.yaml': "n'est pas du YAML valide (ligne {line}, colonne {column})",
  'suffix.line': '(ligne {line})',
  'syntax.boundary': 'doit indiquer un boundary dans son Content-Type',
  'syntax.part': "a une partie qui n'est pas un champ de formulaire nommé",
  'syntax.end': 'se termine avant son dernier boundary',
  'syntax.lineEnds': 'doit terminer ses lignes par CR LF',
  'syntax.wide': 'est en UTF-16 ou UTF-32 ; envoyez-le en UTF-8',
  encoding: 'contient un encodage-pourcent incorrect ou des octets qui ne sont pas du texte valide',
  'encoding.charset': "n'est pas du {charset} valide ; envoyez-le en UTF-8 ou indiquez son charset dans Content-Type",
  'encoding.compression': 'ne contient pas de données {compression} valides',
  incomplete: "s'est interrompu avant d'être arrivé en entier",
  duplicateKey: "apparaît plus d'une fois",
  forbiddenKey: "n'est pas autorisé comme nom",
  unsafeInteger: 'est un nombre trop grand pour être lu exactement',
  size: 'est trop grand',
  'size.bytes': 'doit faire au plus {limit} octets',
  'size.tokens': 'doit avoir au plus {limit} éléments lexicaux YAML',
  'size.files': 'doit avoir au plus {limit} fichiers',
  'size.expansion': 'doit faire au plus {limit} fois sa taille compressée',
  'size.parameters': 'doit avoir au plus {limit} paramètres',
  mediaType: "doit avoir l'un de ces types de média : {allowed}",
  'mediaType.charset': 'a un charset non pris en charge ; envoyez-le en UTF-8',
  'mediaType.content-encoding': 'a un Content-Encoding non pris en charge',
  'mediaType.transfer-encoding': 'a un Transfer-Encoding non pris en charge',
  'type.file': 'doit être un fichier',
  'type.noFile': 'ne doit pas être un fichier',
  credentials: 'doit contenir des identifiants valides',
};

const es: typeof en = {
  syntax: 'está mal formado',
  'syntax.line': 'no es JSON válido (línea {line}, columna {column})',
  'syntax.yaml': 'no es YAML válido (línea {line}, columna {column})',
  'suffix.line': '(línea {line})',
  'syntax.boundary': 'necesita un boundary en su Content-Type',
  'syntax.part': 'tiene una parte que no es un campo de formulario con nombre',
  'syntax.end': 'termina antes de su boundary final',
  'syntax.lineEnds': 'debe terminar sus líneas con CR LF',
  'syntax.wide': 'está en UTF-16 o UTF-32; envíelo en UTF-8',
  encoding: 'contiene una codificación porcentual incorrecta o bytes que no son texto válido',
  'encoding.charset': 'no es {charset} válido; envíelo en UTF-8 o indique su charset en Content-Type',
  'encoding.compression': 'no contiene datos {compression} válidos',
  incomplete: 'terminó antes de llegar completo',
  duplicateKey: 'aparece más de una vez',
  forbiddenKey: 'no está permitido como nombre',
  unsafeInteger: 'es un número demasiado grande para leerlo con exactitud',
  size: 'es demasiado grande',
  'size.bytes': 'debe ocupar como máximo {limit} bytes',
  'size.tokens': 'debe tener como máximo {limit} tokens de YAML',
  'size.files': 'debe tener como máximo {limit} archivos',
  'size.expansion': 'debe ocupar como máximo {limit} veces su tamaño comprimido',
  'size.parameters': 'debe tener como máximo {limit} parámetros',
  mediaType: 'debe tener uno de estos tipos de medio: {allowed}',
  'mediaType.charset': 'tiene un charset no admitido; envíelo en UTF-8',
  'mediaType.content-encoding': 'tiene un Content-Encoding no admitido',
  'mediaType.transfer-encoding': 'tiene un Transfer-Encoding no admitido',
  'type.file': 'debe ser un archivo',
  'type.noFile': 'no debe ser un archivo',
  credentials: 'debe contener credenciales válidas',
};

export const httpCatalogues = { en, de, fr, es };

/** In YAML and JSON Lines these come with a line, which their message does not mention by itself. */
const LINE_CODES = new Set(['duplicateKey', 'forbiddenKey', 'unsafeInteger', 'depth', 'size']);

/** Words every issue that a request can have. The user's message for a code covers all its cases. */
export function requestWording({ messages, keywords }: Pick<SchemaOptions, 'messages' | 'keywords'>): Wording {
  const wording = wordingFor({ messages, keywords }, httpCatalogues, patchCatalogues);
  return (issue, locale) => {
    const code = `${issue.code}.${caseOf(issue)}`;
    if (messages?.[issue.code] !== undefined) return wording(issue, locale);
    const message = wording(Object.hasOwn(en, code) ? { ...issue, code } : issue, locale);
    const hasLine = LINE_CODES.has(issue.code) && 'line' in issue.params;
    return hasLine ? `${message} ${wording({ code: 'suffix.line', params: issue.params }, locale)}` : message;
  };
}

function caseOf({ code, params, pointer }: Pick<RawIssue, 'code' | 'params'> & { pointer?: string }): unknown {
  // Content-Type is the remedy for a whole body only, and a path in the wrong style is no JSON.
  if ((code === 'encoding' && pointer !== '') || 'style' in params) return undefined;
  if (code === 'type') return params.file === undefined ? undefined : params.file ? 'file' : 'noFile';
  if (code === 'size') return params.limit === undefined ? undefined : params.unit;
  if (code === 'syntax' && params.notation) return params.notation;
  return params.multipart ?? params.unsupported ?? ['line', 'charset', 'compression'].find((name) => name in params);
}
