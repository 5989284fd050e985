/** CSS 2.1, sections 4.3.6 and 18.2. */
const COLOR_NAME = `aqua|black|blue|fuchsia|gray|green|lime|maroon|navy|olive|orange|purple|red|silver|teal|white|yellow|\
(?:In)?Active(?:Border|Caption)|AppWorkspace|Background|Button(?:Face|Highlight|Shadow|Text)|Highlight|Menu|Window|\
(?:Caption|Gray|Highlight|InactiveCaption|Info|Menu|Window)Text|InfoBackground|Scrollbar|WindowFrame|\
ThreeD(?:DarkShadow|Face|Highlight|LightShadow|Shadow)`;

/** Far more than a colour needs. It keeps the cost of the expression below constant. */
const MAX_COLOR_LENGTH = 200;

let color: RegExp | undefined;

/** A colour of CSS 2.1: a name, `#rgb`, `#rrggbb`, or `rgb()` of three integers or three percentages. */
export function isColor(text: string): boolean {
  color ??= colorSyntax();
  return text.length <= MAX_COLOR_LENGTH && color.test(text);
}

function colorSyntax(): RegExp {
  const rgbOf = (amount: string) =>
    String.raw`rgb\(${Array(3).fill(`[ \t\r\n\f]*[+-]?${amount}[ \t\r\n\f]*`).join()}\)`;
  const forms = [COLOR_NAME, '#(?:[0-9a-f]{3}){1,2}', rgbOf('[0-9]+'), rgbOf('(?:[0-9]*[.])?[0-9]+%')];
  return new RegExp(`^(?:${forms.join('|')})$`, 'i');
}

/** Declarations, as in a `style` attribute. Which properties and values exist is not checked. */
export function isStyle(text: string): boolean {
  return declarationsOf(text)?.every(isDeclaration) ?? false;
}

function isDeclaration(declaration: string): boolean {
  const colon = declaration.indexOf(':');
  if (colon < 0) return declaration.trim() === '';
  const name = declaration.slice(0, colon).trim();
  const isName = /^(?:--|-?[^\d-])/.test(name) && !/[^\w\u00a0-\uffff-]/.test(name);
  return isName && declaration.slice(colon + 1).trim() !== '';
}

/** Splits at the semicolons outside strings and brackets, and drops comments. `undefined` where one is left open. */
function declarationsOf(text: string): string[] | undefined {
  const declarations: string[] = [];
  const closers: string[] = [];
  let current = '';
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    const closer = closers.at(-1);
    if (character === '\\') at++;
    else if (character === closer) closers.pop();
    else if (closer === '"' || closer === "'") continue;
    else if ('"\'(['.includes(character)) closers.push('"\')]'['"\'(['.indexOf(character)]);
    else if (')]{}'.includes(character)) return undefined;
    else if (closer === undefined && character === ';') {
      declarations.push(current + text.slice(from, at));
      current = '';
      from = at + 1;
    } else if (closer === undefined && text.startsWith('/*', at)) {
      current += `${text.slice(from, at)} `;
      at = text.indexOf('*/', at + 2) + 1;
      if (at === 0) return undefined;
      from = at + 1;
    }
  }
  declarations.push(current + text.slice(from));
  return closers.length === 0 ? declarations : undefined;
}
