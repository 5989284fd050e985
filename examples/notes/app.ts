import { EventEmitter, on } from 'node:events';
import { codecs } from '@routepact/core';
import { configure, grant, openApiOf } from '@routepact/express';
import express from 'express';
import { contracts } from './contracts.js';

type Note = { id: number; author: string; text: string; due: Date };

const users = new Map([['ada-token', { name: 'Ada' }]]);

const { implement } = configure({
  codecs: { 'date-time': codecs.dateTime },
  security: {
    token({ credentials }) {
      const user = users.get(credentials);
      return user ? grant(user) : false;
    },
  },
});

export function createApp() {
  const notes = new Map<number, Note>();
  const changes = new EventEmitter().setMaxListeners(0);
  function save(note: Note) {
    notes.set(note.id, note);
    changes.emit('saved', note);
    return note;
  }
  async function* savedNotes() {
    for await (const [note] of on(changes, 'saved')) yield { event: 'saved' as const, data: note as Note };
  }

  const api = implement(contracts, {
    addNote: ({ body, auth }) => ({
      status: 201,
      body: save({ ...body, id: notes.size + 1, author: auth.token.name }),
    }),
    changeNote({ params, patch }) {
      const note = notes.get(params.id);
      return note ? { status: 200, body: save(patch.apply(note)) } : { status: 404 };
    },
    setPhoto: ({ params, body }) =>
      notes.has(params.id) ? { status: 200, body: { bytes: body.photo.size } } : { status: 404 },
    watch: () => ({ status: 200, body: savedNotes() }),
  });

  const app = express().use(api);
  const document = openApiOf(app, { info: { title: 'Notes', version: '1.0.0' } });
  return app.get('/openapi.json', (_req, res) => res.json(document));
}
