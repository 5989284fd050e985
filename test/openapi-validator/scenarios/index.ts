import { bodies } from './bodies.js';
import { formats } from './formats.js';
import { parameters } from './parameters.js';
import { responses } from './responses.js';
import { routing } from './routing.js';
import { security } from './security.js';
import { uploads } from './uploads.js';

export const scenarios = { routing, parameters, bodies, formats, responses, security, uploads };
