import { contract } from '@routepact/core/client';
import { z } from 'zod';

export const Note = z.object({
  id: z.int().meta({ readOnly: true }),
  author: z.string().meta({ readOnly: true }),
  text: z.string().min(1),
  due: z.date(),
});

const params = z.object({ id: z.int() });
const security = [{ token: [] }] as const;
const Change = z.object({ event: z.literal('saved'), data: Note });

export const contracts = {
  'POST /notes': contract({ operationId: 'addNote', security, body: Note, responses: { 201: Note } }),
  'PATCH /notes/:id': contract({
    operationId: 'changeNote',
    security,
    params,
    patch: Note,
    responses: { 200: Note, 404: null },
  }),
  'PUT /notes/:id/photo': contract({
    operationId: 'setPhoto',
    security,
    params,
    body: { content: { 'multipart/form-data': z.object({ photo: z.file() }) } },
    responses: { 200: z.object({ bytes: z.int() }), 404: null },
  }),
  'GET /changes': contract({
    operationId: 'watch',
    responses: { 200: { content: { 'text/event-stream': z.array(Change) } } },
  }),
};
