import type { SerDes } from './options.js';

/** A `SerDes` for both directions, with one for each direction alone. */
interface TwoWaySerDes extends Required<SerDes> {
  serializer: SerDes;
  deserializer: SerDes;
}

function forDates(format: string, serialize: (value: Date) => string): TwoWaySerDes {
  const deserialize = (text: string) => new Date(text);
  return { format, serialize, deserialize, serializer: { format, serialize }, deserializer: { format, deserialize } };
}

const dateTime = forDates('date-time', (value) => value.toISOString());
const date = forDates('date', (value) => value.toISOString().split('T')[0]);

/** `defaultSerDes` write the dates of checked responses, unless the app has its own for the format. */
export const serdes = { dateTime, date, defaultSerDes: [date.serializer, dateTime.serializer] };
