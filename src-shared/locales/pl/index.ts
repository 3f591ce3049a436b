import { vocabulary } from './vocabulary';

export const pl = {
  ...vocabulary,
  fields: {
    ...vocabulary.fields,
  },
  messages: {},
};
