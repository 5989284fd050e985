// WHATWG `URL` can't serve here: it needs an absolute base, and resolves nothing against a `urn:`.

interface Parts {
  scheme?: string;
  authority?: string;
  path: string;
  query?: string;
}

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?]*))?([^?]*)(?:\?(.*))?$/is;

export function splitFragment(reference: string): [uri: string, fragment: string] {
  const hash = reference.indexOf('#');
  return hash < 0 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}

/** RFC 3986, section 5.2, for references without a fragment. A relative base gives a relative result. */
export function resolveUri(base: string, reference: string): string {
  if (reference === '') return base;
  const target = partsOf(reference);
  if (target.scheme === undefined) inherit(target, partsOf(base));
  const scheme = target.scheme === undefined ? '' : `${target.scheme.toLowerCase()}:`;
  const authority = target.authority === undefined ? '' : `//${withLowerHost(target.authority)}`;
  return scheme + authority + pathOf(target) + (target.query === undefined ? '' : `?${target.query}`);
}

/** Letter case counts in the user's name (RFC 3986, section 6.2.2.1). */
function withLowerHost(authority: string): string {
  const host = authority.lastIndexOf('@') + 1;
  return authority.slice(0, host) + authority.slice(host).toLowerCase();
}

function partsOf(uri: string): Parts {
  const [, scheme, authority, path, query] = PARTS.exec(uri) as RegExpExecArray;
  return { scheme, authority, path, query };
}

function inherit(target: Parts, base: Parts): void {
  target.scheme = base.scheme;
  if (target.authority !== undefined) return;
  target.authority = base.authority;
  if (target.path === '') target.path = base.path;
  else if (!target.path.startsWith('/')) {
    const rooted = base.authority !== undefined && base.path === '';
    target.path = (rooted ? '/' : base.path.slice(0, base.path.lastIndexOf('/') + 1)) + target.path;
  }
}

/** The path without dot segments, but for one that keeps it from being read as another part (sections 3.3 and 4.2). */
function pathOf({ scheme, authority, path }: Parts): string {
  const isRelative = scheme === undefined && !path.startsWith('/');
  const plain = withoutDots(path, isRelative);
  if (isRelative) return /^(?:\/|[a-z][a-z\d+.-]*:)/i.test(plain) ? `./${plain}` : plain;
  return authority === undefined && plain.startsWith('//') ? `/.${plain}` : plain;
}

/** Section 5.2.4. A path that is still relative keeps the `..` that only a later base can take up. */
function withoutDots(path: string, isRelative: boolean): string {
  const segments = path.split('/');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '.') continue;
    if (segment !== '..') kept.push(segment);
    else if (isRelative && (kept.length === 0 || kept.at(-1) === '..')) kept.push('..');
    else if (isRelative || kept.length > 1) kept.pop();
    // The slash after the first segment stays, even where the path had none before it.
    else if (kept.length === 1) kept[0] = '';
  }
  if (segments.at(-1) === '.' || segments.at(-1) === '..') kept.push('');
  return kept.join('/');
}
