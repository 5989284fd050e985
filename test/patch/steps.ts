export const add = (path, value) => ({ op: 'add', path, value });
export const replace = (path, value) => ({ op: 'replace', path, value });
export const probe = (path, value) => ({ op: 'test', path, value });
export const remove = (path) => ({ op: 'remove', path });
export const move = (from, path) => ({ op: 'move', from, path });
export const copy = (from, path) => ({ op: 'copy', from, path });
