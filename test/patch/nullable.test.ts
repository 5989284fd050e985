import { refused, testExchanges } from '../http/exchanges.js';
import { object, string } from '../http/serving.js';

const Note = object({ text: string, deletedAt: { anyOf: [{ ...string, readOnly: true }, { type: 'null' }] } });
const json = { deletedAt: null };

testExchanges({
  'a nullable read-only property takes no null in a body': {
    contract: { body: Note },
    send: { json },
    expect: refused('body /deletedAt readOnly'),
  },
  'nor in a patch': {
    contract: { patch: Note },
    stored: { text: 'a' },
    send: { method: 'PATCH', json },
    expect: refused('body /deletedAt readOnly'),
  },
});
