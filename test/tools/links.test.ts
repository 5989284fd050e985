import { SchemaError } from '@routepact/core';
import { links, upgrade } from '@routepact/core/tools';
import { describe, expect, test } from 'vitest';

const BASE = 'https://api.test/v1/list?page=2';
const linked = (rel, href, more) => ({ links: [{ rel, href }], ...more });
const rels = (schema, instance) => links(schema, instance).map(({ rel }) => rel);
const expand = (href, instance) => links(linked('a', href), instance)[0]?.href;

describe('templates', () => {
  test.each([
    ['/a/{id}', { id: 'x/y z' }, '/a/x%2Fy%20z'],
    ['{+path}{#part}', { path: '/x/50%a b', part: 'p' }, '/x/50%25a%20b#p'],
    ['/a{?q,tags*}', { q: '', tags: ['x', 'y'] }, '/a?q=&tags=x&tags=y'],
    ['/a{?filter*}{&none}', { filter: { min: 0, on: false }, none: [] }, '/a?min=0&on=false'],
    ['/{a}/{b}/{c}', { a: null, b: false, c: 0 }, '/null/false/0'],
    ['/{name:1}', { name: '😀x' }, '/%F0%9F%98%80'],
    ['/{half}', { half: '\ud83d' }, '/%EF%BF%BD'],
    ['/{0}/{1}', ['x', 'y'], '/x/y'],
    ['/{$}', 7, '/7'],
    ['/a/{@}', 'x/y', '/a/x%2Fy'],
    ['{@}', '/x/y', '/x/y'],
    ['/{(a (b)))}/{()}/{($)}/{a%20b}/{$ref}', { 'a (b)': 1, '': 2, $: 3, 'a b': 4, $ref: 5 }, '/1/2/3/4/5'],
    ['/a{?(dc:title),first-name}', { 'dc:title': 'x', 'first-name': 'y' }, '/a?dc%3Atitle=x&first-name=y'],
    ['/a/b{id}c', { id: '.' }, '/a/b.c'],
    ['/a?up={id}', { id: '..' }, '/a?up=..'],
    ['{/var:1,var}', { var: 'value' }, '/v/value'],
    ['{?var,var:3}', { var: 'value' }, '?var=value&var=val'],
    ['/{+a:2}/{a:2}', { a: '%C3%A9%2Fx' }, '/%C3%A9%2F/%25C'],
    ['/a{;list*,keys*}', { list: ['', 'x'], keys: { k: '' } }, '/a;list;list=x;k'],
    ['/a{/keys*}{?keys*}', { keys: { k: '', '': 'v' } }, '/a/k/=v?k=&=v'],
    ['/{+keys*}{#keys}', { keys: { 'a/b': 'c/d' } }, '/a/b=c/d#a/b,c/d'],
    ['/a{?(a:b)*}', { 'a:b': { 'a%3Ab': 1 } }, '/a?a%253Ab=1'],
    ['/{@id}', { '@id': 1 }, '/1'],
    ['./{+name}', { name: 'a:b' }, './a:b'],
    ['.', {}, './'],
    ['a/..?b', {}, './?b'],
  ])('%s with %j gives %s', (href, instance, expected) => {
    expect(expand(href, instance)).toBe(expected);
  });

  test.each([
    ['/a/{id}', {}],
    ['/a{?id,q}', { id: 1 }],
    ['/{constructor}', {}],
    ['/{length}', 'text'],
    ['/{deep}', { deep: [[1]] }],
    ['/a/{id}/b', { id: '..' }],
    ['/a/{.id}', { id: '.' }],
    ['/a/.{id}/b', { id: '.' }],
  ])('%s is left out for %j', (href, instance) => {
    expect(links(linked('a', href), instance)).toEqual([]);
  });
});

describe('the examples of', () => {
  const keys = { semi: ';', dot: '.', comma: ',' };
  const values = {
    hello: 'Hello World!',
    half: '50%',
    path: '/foo/bar',
    list: ['red', 'green', 'blue'],
    keys,
    x: 1024,
    y: 768,
    empty: '',
    empty_keys: {},
  };

  test.each([
    ['{x,hello,y}', '1024,Hello%20World%21,768'],
    ['?{x,empty}', '?1024,'],
    ['{keys}', 'semi,%3B,dot,.,comma,%2C'],
    ['{keys*}', 'semi=%3B,dot=.,comma=%2C'],
    ['{+half}', '50%25'],
    ['{+path:6}/here', '/foo/b/here'],
    ['{+keys*}', 'semi=;,dot=.,comma=,'],
    ['foo{#empty}', 'foo#'],
    ['{#x,hello,y}', '#1024,Hello%20World!,768'],
    ['X{.empty}', 'X.'],
    ['X{.list*}', 'X.red.green.blue'],
    ['X{.empty_keys}', 'X'],
    ['{/list*,path:4}', '/red/green/blue/%2Ffoo'],
    ['{/keys*}', '/semi=%3B/dot=./comma=%2C'],
    ['{;x,y,empty}', ';x=1024;y=768;empty'],
    ['{;hello:5}', ';hello=Hello'],
    ['{;list}', ';list=red,green,blue'],
    ['{;list*}', ';list=red;list=green;list=blue'],
    ['{?x,y,empty}', '?x=1024&y=768&empty='],
    ['{?keys}', '?keys=semi,%3B,dot,.,comma,%2C'],
    ['{&keys*}', '&semi=%3B&dot=.&comma=%2C'],
  ])('RFC 6570 hold: %s', (href, expected) => {
    expect(expand(href, values)).toBe(expected);
  });

  test.each([
    ['#s', 'http://a/b/c/d;p?q#s'],
    ...['g#s', 'g?y#s', 'g;x?y#s', 'g#s/./x', 'g#s/../x'].map((href) => [href, `http://a/b/c/${href}`]),
  ])('RFC 3986 that have a fragment hold: %s', (href, expected) => {
    expect(links(linked('a', href), {}, 'http://a/b/c/d;p?q')[0].href).toBe(expected);
  });
});

test('self is the base for the other links, and for the parts', () => {
  const note = { links: [{ rel: 'up', href: '.' }] };
  const schema = {
    links: [
      { rel: 'edit', href: 'edit#form', method: 'PUT', schema: { const: { $data: '0/x' } } },
      { rel: 'Self', href: 'people/{id}/' },
    ],
    properties: { pets: { items: linked('self', 'pets/{$}') }, note },
  };
  expect(links(schema, { id: 7, pets: ['rex'], note: '' }, new URL(BASE))).toEqual([
    { rel: 'edit', href: 'https://api.test/v1/people/7/edit#form', method: 'PUT', schema: { const: { $data: '0/x' } } },
    { rel: 'Self', href: 'https://api.test/v1/people/7/' },
    { rel: 'self', href: 'https://api.test/v1/people/7/pets/rex', pointer: '/pets/0' },
    { rel: 'up', href: 'https://api.test/v1/people/7/', pointer: '/note' },
  ]);
  expect(links(schema, {}, BASE)[0].href).toBe('https://api.test/v1/edit#form');
});

describe('the subschemas that count', () => {
  test('are the references, conjuncts, matching branches and dependencies of draft-04', () => {
    const schema = {
      allOf: [{ $ref: '#/definitions/a' }, { $ref: '#/definitions/a' }],
      oneOf: [linked('x', '/', { required: ['x'] }), linked('y', '/', { required: ['y'] })],
      dependencies: { z: linked('z', '/') },
      not: linked('never', '/', { type: 'null' }),
      definitions: { a: linked('a', '/'), unused: linked('unused', '/') },
    };
    expect([{ x: 1 }, { y: 1, z: 1 }, {}].map((one) => rels(schema, one))).toEqual([
      ['a', 'x'],
      ['a', 'y', 'z'],
      ['a'],
    ]);
  });

  test('are those of draft-03 where a schema is written in it without saying so', () => {
    expect(rels({ extends: linked('base', '/') }, {})).toEqual(['base']);
    const union = { type: [linked('named', '/', { properties: { name: { required: true } } }), 'object'] };
    expect([rels(union, { name: 1 }), rels(union, {})]).toEqual([['named'], []]);
  });

  test('may be in another document, or upgraded', () => {
    expect(links({ $ref: 'urn:a' }, 1, '', { schemas: { 'urn:a': linked('a', '/') } })).toHaveLength(1);
    expect(rels(upgrade(linked('a', '/'), { from: 'draft-04' }), 1)).toEqual(['a']);
  });
});

test('$data fills the members of a link', () => {
  const link = {
    rel: { $data: '0/rel' },
    href: { $data: '0/url' },
    title: { $data: '/title' },
    hints: { at: { $data: '0#' } },
  };
  const schema = { properties: { related: { items: { links: [link] } } } };
  const related = [{ rel: 'next', url: 'b?{x}' }, { rel: 'no url' }];
  expect(links(schema, { title: 'T', related }, BASE)).toEqual([
    { rel: 'next', href: 'https://api.test/v1/b?{x}', title: 'T', hints: { at: 0 }, pointer: '/related/0' },
  ]);
  expect(links(schema, { related })[0]).not.toHaveProperty('title');
});

test.each([
  [{ links: {} }, '/links'],
  [{ links: [{ rel: 'a' }] }, '/links/0'],
  [linked('a', '/{id'), '/links/0/href'],
  [linked('a', '/{+}'), '/links/0/href'],
  [linked('a', '/{a,,b}'), '/links/0/href'],
  [linked('a', '/{a,}'), '/links/0/href'],
  [linked('a', '/{a:0}'), '/links/0/href'],
  [linked('a', '/{a:10000}'), '/links/0/href'],
  [linked({ $data: 'rel' }, '/'), '/links/0/rel'],
])('the mistake in %j has its place', (schema, schemaPointer) => {
  expect(() => links(schema, {})).toThrow(SchemaError);
  expect(() => links(schema, {})).toThrow(`(at ${schemaPointer})`);
});

test('an instance that contains itself is refused', () => {
  const looped = [];
  looped.push(looped);
  expect(() => links({ items: { $ref: '#' } }, looped)).toThrow('contains itself');
});
