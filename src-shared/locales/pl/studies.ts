import type * as en from '../en/studies';
import type { Translated } from '../translated';

export const studies: Translated<typeof en.studies> = {
  intro: 'Analiza odpowiada na jedno pytanie według opublikowanego modelu. Jest niezależna od punktów kontrolnych.',
  newStudy: 'Nowa analiza',
  study: 'Analiza',
  kind: 'Rodzaj analizy',
  conclusion: 'Wniosek',
  refused: 'Dla tych danych nie ma rozwiązania',
  caption: 'Analizy i ich wnioski.',
  used_one: '{{count}} analiza',
  used_few: '{{count}} analizy',
  used_many: '{{count}} analiz',
  used_other: '{{count}} analizy',
  value: '{{name}} {{value}} {{unit}}',
};
