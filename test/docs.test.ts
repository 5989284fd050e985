import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile } from '@routepact/core';
import { expect, test } from 'vitest';
import { blocksIn, filesIn, pages, read, root } from './support/docs.js';

// The programs in the docs are run by packaging/install.test.ts, from both kinds of install.

test.each(blocksIn('docs/extensions.md', ['json']))('extension sample $number compiles', ({ code }) => {
  expect(compile(JSON.parse(code), { extensions: true }).warnings).toEqual([]);
});

test.each(['contracts.ts', 'app.ts'])("the example's %s is the guide's", (name) => {
  expect(read(`examples/notes/${name}`)).toBe(filesIn('docs/guide.md')[name]);
});

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');

test.each(pages)('the links of %s lead somewhere', (page) => {
  const prose = read(page).replace(/^```.*?^```$/gms, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(root, target))) return true;
    return anchor && ![...read(target).matchAll(/^#+ (.*)$/gm)].some(([, heading]) => anchorOf(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
