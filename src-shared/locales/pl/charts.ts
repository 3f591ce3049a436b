import type * as en from '../en/charts';
import type { Translated } from '../translated';

export const charts: Translated<typeof en.charts> = {
  withUnit: '{{name}} ({{unit}})',
  readOut: '{{name}}: {{value}}',
  titles: {
    lambda: 'Chwilowa intensywność uszkodzeń λ(t)',
    sfpof: 'Prawdopodobieństwo uszkodzenia w jednym locie',
    cumulative: 'Prawdopodobieństwo uszkodzenia F(t)',
    comparison: 'Intensywność uszkodzeń λ(t) według metod',
  },
  axes: {
    time: 'Nalot',
    size: 'Długość pęknięcia',
    cumulative: 'Dystrybuanta',
    exceedance: 'Prawdop. przekroczenia',
    factor: 'K/σ',
    density: 'Gęstość rozkładu',
    pod: 'POD',
  },
  series: {
    distribution: 'Rozkład',
    exceedance: 'Przekroczenie',
    points: 'Tabela',
    curve: 'Interpolacja',
    fitted: 'Dopasowanie',
    extrapolated: 'Ekstrapolacja',
  },
  marks: {
    inspection: 'Przegląd',
    time: '{{time, hours}} h',
    crossing: '{{symbol}} = {{limit, limit}} przy {{time, hours}} h',
    limit: 'Granica {{limit, limit}}',
    acceptable: 'Dopuszczalne do {{limit, limit}}',
    unacceptable: 'Niedopuszczalne powyżej {{limit, limit}}',
    criticalSize: 'Długość krytyczna {{size, number}} {{unit}}',
    criticalFactor: 'Średnia Kc / B',
    mean: 'Średnia {{value, number}}',
    mode: 'Moda {{value, number}}',
  },
};
