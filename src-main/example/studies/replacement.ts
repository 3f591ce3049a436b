import type { Draft } from '../../../src-engine/input/draft';
import { thesisAirline } from '../../../src-engine/studies/replacement/thesis-airline';

export const exampleReplacement: Draft = {
  ...thesisAirline,
  name: 'Airline',
  description:
    'The numerical example of Tretjakovs’s thesis, chapter 4, with money counted in the income of one flight hour. The costs of a part’s replacement are not the thesis’s: they are illustrative.',
  life: { ...thesisAirline.life, source: { note: 'Tretjakovs, chapter 4.' } },
  costs: { planned: 500, failure: 5000 },
};
