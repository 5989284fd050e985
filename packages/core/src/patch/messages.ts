import type { Params, RawIssue } from '../schema/issue.js';
import { type Catalogues, createWording } from '../schema/messages/wording.js';

const en = {
  conflict: 'does not fit the resource as it is now',
  'conflict.test': 'is not what the resource holds',
  'conflict.missing': 'leads to nothing in the resource',
  'type.operations': 'must be an array of operations',
  'type.operation': 'must be an object with "op" and "path"',
  'required.operand': 'is required',
  'enum.operation': 'must be one of {allowed}',
  'type.pointer': 'must be a string that holds a JSON Pointer',
  'format.pointer': 'must be a JSON Pointer: empty or starting with "/", with "~" written as "~0"',
  'not.inside': 'must not lie inside the value that is moved',
  'size.operations': 'must have at most {limit} operations',
  'size.copies': 'copies more than the {limit} bytes that one patch may copy',
  'size.touched': 'writes to places whose pointers add up to more than {limit} characters',
  'depth.nesting': 'must not lead to more than {limit} levels of nesting',
  'forbiddenKey.pointer': 'must not name "__proto__"',
  'required.removal': 'is required, so it cannot be removed',
  'readOnly.changed': 'is read-only, so it must stay as it is',
  'writeOnly.read': 'is or holds a write-only member, which cannot be read',
  'writeOnly.part': 'lies inside a write-only member, which can only be written whole',
  'writeOnly.stale': 'must be sent again or removed, because other rules apply to it now',
  'additionalProperties.read': 'is or holds an unknown member, which cannot be read',
};

/** The key of a patch message: an issue code, a dot, and the case of that code. */
export type Reason = Exclude<keyof typeof en, 'conflict'>;

const de: typeof en = {
  conflict: 'passt nicht zum aktuellen Stand der Ressource',
  'conflict.test': 'ist nicht das, was die Ressource enthält',
  'conflict.missing': 'führt in der Ressource ins Leere',
  'type.operations': 'muss eine Liste von Operationen sein',
  'type.operation': 'muss ein Objekt mit "op" und "path" sein',
  'required.operand': 'ist erforderlich',
  'enum.operation': 'muss einer dieser Werte sein: {allowed}',
  'type.pointer': 'muss ein Text mit einem JSON Pointer sein',
  'format.pointer': 'muss ein JSON Pointer sein: leer oder mit "/" am Anfang, und "~" als "~0" geschrieben',
  'not.inside': 'darf nicht innerhalb des verschobenen Werts liegen',
  'size.operations': 'darf höchstens {limit} Operationen haben',
  'size.copies': 'kopiert mehr als die {limit} Bytes, die ein Patch kopieren darf',
  'size.touched': 'schreibt an Stellen, deren Zeiger zusammen mehr als {limit} Zeichen haben',
  'depth.nesting': 'darf nicht zu mehr als {limit} Verschachtelungsebenen führen',
  'forbiddenKey.pointer': 'darf "__proto__" nicht nennen',
  'required.removal': 'ist erforderlich und kann nicht entfernt werden',
  'readOnly.changed': 'ist schreibgeschützt und muss unverändert bleiben',
  'writeOnly.read': 'ist oder enthält ein Feld, das nur geschrieben werden darf',
  'writeOnly.part': 'liegt in einem Feld, das nur als Ganzes geschrieben werden darf',
  'writeOnly.stale': 'muss neu gesendet oder entfernt werden, weil nun andere Regeln dafür gelten',
  'additionalProperties.read': 'ist oder enthält ein unbekanntes Feld, das nicht gelesen werden darf',
};

const fr: typeof en = {
  conflict: "ne correspond pas à l'état actuel de la ressource",
  'conflict.test': "n'est pas ce que contient la ressource",
  'conflict.missing': 'ne mène à rien dans la ressource',
  'type.operations': "doit être une liste d'opérations",
  'type.operation': 'doit être un objet avec "op" et "path"',
  'required.operand': 'est obligatoire',
  'enum.operation': "doit être l'une de ces valeurs : {allowed}",
  'type.pointer': 'doit être un texte contenant un pointeur JSON',
  'format.pointer': 'doit être un pointeur JSON : vide ou commençant par "/", avec "~" écrit "~0"',
  'not.inside': "ne doit pas se trouver à l'intérieur de la valeur déplacée",
  'size.operations': 'doit avoir au plus {limit} opérations',
  'size.copies': "copie plus que les {limit} octets qu'un patch peut copier",
  'size.touched': 'écrit à des endroits dont les pointeurs totalisent plus de {limit} caractères',
  'depth.nesting': "ne doit pas mener à plus de {limit} niveaux d'imbrication",
  'forbiddenKey.pointer': 'ne doit pas nommer "__proto__"',
  'required.removal': 'est obligatoire et ne peut pas être supprimé',
  'readOnly.changed': 'est en lecture seule et doit rester tel quel',
  'writeOnly.read': 'est ou contient un champ en écriture seule, qui ne peut pas être lu',
  'writeOnly.part': "se trouve dans un champ en écriture seule, qui ne s'écrit qu'en entier",
  'writeOnly.stale': "doit être renvoyé ou supprimé, car d'autres règles s'y appliquent désormais",
  'additionalProperties.read': 'est ou contient un champ inconnu, qui ne peut pas être lu',
};

const es: typeof en = {
  conflict: 'no encaja con el estado actual del recurso',
  'conflict.test': 'no es lo que contiene el recurso',
  'conflict.missing': 'no lleva a nada en el recurso',
  'type.operations': 'debe ser una lista de operaciones',
  'type.operation': 'debe ser un objeto con "op" y "path"',
  'required.operand': 'es obligatorio',
  'enum.operation': 'debe ser uno de estos valores: {allowed}',
  'type.pointer': 'debe ser un texto con un puntero JSON',
  'format.pointer': 'debe ser un puntero JSON: vacío o con "/" al principio, y con "~" escrito como "~0"',
  'not.inside': 'no debe estar dentro del valor que se mueve',
  'size.operations': 'debe tener como máximo {limit} operaciones',
  'size.copies': 'copia más de los {limit} bytes que puede copiar un parche',
  'size.touched': 'escribe en lugares cuyos punteros suman más de {limit} caracteres',
  'depth.nesting': 'no debe llevar a más de {limit} niveles de anidamiento',
  'forbiddenKey.pointer': 'no debe nombrar "__proto__"',
  'required.removal': 'es obligatorio y no se puede eliminar',
  'readOnly.changed': 'es de solo lectura y debe quedar como está',
  'writeOnly.read': 'es o contiene un campo de solo escritura, que no se puede leer',
  'writeOnly.part': 'está dentro de un campo de solo escritura, que solo se puede escribir entero',
  'writeOnly.stale': 'debe enviarse de nuevo o eliminarse, porque ahora se le aplican otras reglas',
  'additionalProperties.read': 'es o contiene un campo desconocido, que no se puede leer',
};

export const patchCatalogues: Catalogues = { en, de, fr, es };

/** An issue that a patch words in its own way, though it shares its code with other issues. */
export interface PatchIssue extends RawIssue {
  reason?: Reason;
}

export function issueOf(reason: Reason, pointer: string, params: Params = {}): PatchIssue {
  return { code: reason.slice(0, reason.indexOf('.')), pointer, params, schemaPointer: '', reason };
}

const wording = createWording(undefined, patchCatalogues);

export function wordReason(reason: Reason, params: Params, locale?: string): string {
  return wording({ code: reason, params }, locale);
}

/** Why a JSON Patch is malformed or does not apply. */
export class PatchError extends Error {
  override name = 'PatchError';
  /** `conflict` where a `test` fails or a target is missing. */
  readonly code: string;
  /** Leads into the patch, as `/1/path` does. */
  readonly pointer: string;

  constructor(readonly issue: PatchIssue) {
    const subject = issue.pointer === '' ? 'The patch' : `${issue.pointer} of the patch`;
    super(`${subject} ${issue.reason ? wordReason(issue.reason, issue.params) : 'is not valid'}.`);
    this.code = issue.code;
    this.pointer = issue.pointer;
  }
}
