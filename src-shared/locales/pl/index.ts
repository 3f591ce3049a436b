import { documentMessages, documentTexts } from './document';
import { vocabulary } from './vocabulary';

export const pl = {
  ...vocabulary,
  fields: {
    ...vocabulary.fields,
  },
  document: documentTexts,
  messages: {
    ...documentMessages,
  },
};
