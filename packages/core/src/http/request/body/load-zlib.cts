export function loadZlib(): typeof import('node:zlib') {
  return require('node:zlib');
}
