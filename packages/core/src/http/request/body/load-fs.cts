export function loadFs(): typeof import('node:fs') {
  return require('node:fs');
}
