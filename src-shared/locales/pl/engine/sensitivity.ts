import type * as en from '../../../../src-engine/risk/sensitivity/texts';
import type { Translated } from '../../translated';

export const sensitivityTexts: Translated<typeof en.sensitivityTexts> = {
  'variation-left-out':
    'Parametr „{{parameter, term}}” pomnożony przez {{factor, number}} wykracza poza zakres możliwy do obliczenia, więc analiza wrażliwości pomija ten wariant.',
  'variation-against-record':
    'Gdy parametr „{{parameter, term}}” pomnoży się przez {{factor, number}}, model wyklucza to, co zapisano przy {{time, exact}} h, więc analiza wrażliwości pomija ten wariant.',
  'sensitivity-record-held':
    'W analizie wrażliwości każdy wariant uwzględnia znany przebieg eksploatacji, a ocenie podlega czas po {{flown, exact}} h.',
  'sensitivity-no-samples':
    'Nie podano liczby próbek, więc w analizie wrażliwości odporność na kruche pękanie zmienia się o ± {{percent, number}} %, a nie w granicach jej 90 % przedziałów ufności.',
  'sensitivity-no-scatter':
    'Odporność na kruche pękanie nie ma rozrzutu, więc w analizie wrażliwości zmienia się tylko jej średnią, o ± {{percent, number}} %.',
  'sensitivity-size-held':
    'Długość krytyczna jest podana lub wyznaczona przez koniec tabeli, więc w analizie wrażliwości nie wynika wprost z odporności na kruche pękanie.',
  'sensitivity-lognormal-flaw':
    'W analizie wrażliwości skalą logarytmiczno-normalnego rozkładu wady jest jego mediana, a kształtem odwrotność odchylenia standardowego ln a.',
  'sensitivity-table-flaw':
    'W analizie wrażliwości skala tabeli wad mnoży jej długości, a kształt obraca jej wykres na siatce Weibulla wokół kwantyla 63 %.',
  'sensitivity-plan-held':
    'W analizie wrażliwości terminy planowanych przeglądów pozostają stałe przy zmianach danych wejściowych.',
  'sensitivity-by-lincoln':
    'W analizie wrażliwości równania z publikacji rozwiązuje się do uzyskania zbieżności (metoda Lincolna), a nie według schematu AStRAss.',
};

export const sensitivityTerms: Translated<typeof en.sensitivityTerms> = {
  toughnessMean: 'Średnia odporność',
  toughnessSd: 'Odch. std. odporności',
  flawScale: 'Skala wady początkowej',
  flawShape: 'Kształt rozkładu wady',
  growthSpeed: 'Prędkość propagacji',
  usageSeverity: 'Intensywność użytkowania',
  geometryFactor: 'Geometria K/σ',
  stressLocation: 'Położenie naprężenia maks.',
  stressScale: 'Skala naprężenia maks.',
  flightLength: 'Średnia długość lotu',
  givenCriticalSize: 'Długość krytyczna',
  podSize: 'Długość wykrywalna (POD)',
  repairScale: 'Skala wady po naprawie',
  configurationFlaws: 'Skala wad konfiguracji',
  speedScatter: 'Rozrzut propagacji',
};
