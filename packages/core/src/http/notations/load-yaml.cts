export function loadYaml(): typeof import('yaml') {
  return require('yaml');
}
