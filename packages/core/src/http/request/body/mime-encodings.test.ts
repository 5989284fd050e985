import { expect, test } from 'vitest';
import { transferDecoder } from './mime-encodings.js';

test.each([
  ['base64', 'YWJj\r\nZGVm Zw==\r\n', 'abcdefg'],
  ['base64', 'YQ==YWJjZGVm', undefined],
  ['base64', 'YWJjZ', undefined],
  ['quoted-printable', 'a=3Db= \t\r\nc=\n=41 \r\n=', 'a=bcA \r\n'],
  ['quoted-printable', 'a=  b', undefined],
  ['quoted-printable', 'a=4', undefined],
] as const)('decodes %s %j alike wherever it is cut', (transfer, text, wanted) => {
  for (let first = 0; first <= text.length; first++) {
    for (let second = first; second <= text.length; second++) {
      const decode = transferDecoder(transfer);
      const pieces = [text.slice(0, first), text.slice(first, second), text.slice(second), ''];
      const decoded = pieces.map((piece, index) => decode(piece, index === 3)?.toString());
      expect(decoded.includes(undefined) ? undefined : decoded.join('')).toBe(wanted);
    }
  }
});
