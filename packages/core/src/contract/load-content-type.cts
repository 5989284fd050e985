export function loadContentType(): typeof import('content-type') {
  return require('content-type');
}
