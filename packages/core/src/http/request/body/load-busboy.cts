export function loadBusboy(): typeof import('@fastify/busboy') {
  return require('@fastify/busboy');
}
