/** An `import` of node:http reads all its getters, which since Node 22 loads the whole of undici. */
export function loadHttp(): typeof import('node:http') {
  return require('node:http');
}
