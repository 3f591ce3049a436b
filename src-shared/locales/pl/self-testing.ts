import type { selfTestTerms as englishTerms } from '../../../src-engine/selftest/texts';
import type { selfTesting as english } from '../en/self-testing';
import type { Translated } from '../translated';

export const selfTesting: Translated<typeof english> = {
  help: 'uruchom wbudowane przypadki weryfikacyjne',
  cases: 'Przypadki weryfikacyjne',
  running: 'Trwa obliczanie przypadków weryfikacyjnych na tym komputerze…',
  allPassed:
    'Moduł obliczeniowy {{version}} przechodzi na tym komputerze wszystkie przypadki weryfikacyjne ({{total}}).',
  someFailed:
    'Moduł obliczeniowy {{version}} NIE PRZECHODZI na tym komputerze przypadków weryfikacyjnych: {{failed}} z {{total}}. Nie należy polegać na jego wynikach.',
  columns: {
    name: 'Przypadek',
    basis: 'Podstawa',
    expected: 'Wartość wzorcowa',
    result: 'Wynik',
    tolerance: 'Tolerancja',
    outcome: 'Ocena',
  },
  passed: 'zgodny',
  failed: 'NIEZGODNY',
};

export const selfTestTerms: Translated<typeof englishTerms> = {
  closedForm: 'wzór analityczny',
  publishedValue: 'publikacja',
  seededSimulation: 'symulacja',
  testTailLincoln: 'F dla wady Weibulla przy wzroście wykładniczym, w dalekim ogonie (Lincoln)',
  testRateConditional: 'λ₁ tego samego przypadku pod koniec resursu (metoda warunkowa)',
  testCrossing: 'Czas osiągnięcia F = 10⁻³ dla wady logarytmiczno-normalnej, h',
  testLoadRate: 'λ₂ przy stałym K/σ, uśredniona po odporności na kruche pękanie (Lincoln)',
  testLoadSurvival: 'F przy stałej intensywności uszkodzeń od obciążeń (metoda warunkowa)',
  testFound: 'Udział pęknięć wykrytych w przeglądzie o ostrej granicy wykrywalności',
  testDamageTolerance: 'Odstęp według tolerancji uszkodzeń przy wzroście wykładniczym, h',
  testInches: 'Pierwszy przypadek ponownie, w calach i ksi',
  testGrowthCurve: 'Wzrost wg Parisa przy stałej amplitudzie, z metody rainflow i całkowania, h',
  testLognormalFit: 'Odchylenie standardowe próby logarytmiczno-normalnej, metodą największej wiarygodności',
  testMeanLife: 'Średnia trwałość przy widmie obciążeń, dla m = 2, h',
  testTriangles: 'Prawdopodobieństwo uszkodzenia jednego samolotu: trwałość normalna, cztery przeglądy',
  testUsage: 'F po przejściu na cięższe użytkowanie',
  testLoadLimit:
    'F przy stałej intensywności uszkodzeń od obciążeń, a potem ograniczeniu przeciążeń (metoda warunkowa)',
  testRepairs: 'F po naprawach do dwóch konfiguracji, wybieranych według długości pęknięcia',
  testCracksRemoved: 'F po modyfikacji, która usuwa pęknięcia',
  testCracksKept: 'F po modyfikacji, która pozostawia pęknięcia (metoda warunkowa)',
  testClear: 'F po przeglądzie, który niczego nie wykrył',
  testFinding: 'F po wykryciu, zmierzeniu i naprawie pęknięcia',
  testFlown: 'F liczone od dotychczasowego nalotu',
  testFleetSpeed: 'Mediana prędkości propagacji wyznaczona z jednego wykrycia i jednego przeglądu bez wykrycia',
  testWochMean: 'Górna granica 90 % przedziału średniej odporności wg Woch',
  testWochSd: 'Górna granica 90 % przedziału jej odchylenia standardowego wg Woch',
  testRainflow: 'Cykle o zakresie 4 w przykładzie rainflow z ASTM E1049',
  testBestGain: 'Najlepsza strategia wymiany wg Tretjakovsa: zysk',
  testBestRate: 'Ta sama strategia: intensywność uszkodzeń na godzinę',
  testAllowedGain: 'Najlepsza dopuszczalna strategia wg Tretjakovsa: zysk',
  testAllowedRate: 'Intensywność uszkodzeń tej strategii na godzinę',
  testSimulatedRisk: 'F z obciążeniami, przeglądem i naprawami (metoda warunkowa)',
  testEarlyGrowth: 'F ścieżki dwóch odcinków o normalnych trwałościach, z wczesną propagacją',
  testPathBound: 'Górna granica F tej ścieżki',
  testSimulatedLife: 'To samo ze znanym przebiegiem eksploatacji, zmianą użytkowania i modyfikacją',
  testSimulatedFleet: 'Prawdopodobieństwo uszkodzenia we flocie dziesięciu samolotów, trzy przeglądy',
};
