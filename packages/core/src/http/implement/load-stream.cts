export function loadStream(): typeof import('node:stream') {
  return require('node:stream');
}
