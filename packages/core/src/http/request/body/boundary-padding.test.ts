import { expect, test } from 'vitest';
import { paddingRemover } from './boundary-padding.js';

test('removes only the blanks that end a boundary line, wherever the chunks are cut', () => {
  const sent = Buffer.from('--B \t\r\na --B \r\n \r\n--B  \r\n--B\r\nb\r\n--B --\r\n--B-- \r\n');
  const wanted = '--B\r\na --B \r\n \r\n--B\r\n--B\r\nb\r\n--B --\r\n--B-- \r\n';
  for (let first = 0; first <= sent.length; first++) {
    for (let second = first; second <= sent.length; second++) {
      const chunks = [sent.subarray(0, first), sent.subarray(first, second), sent.subarray(second)];
      expect(Buffer.concat(chunks.map(paddingRemover('B'))).toString()).toBe(wanted);
    }
  }
});
