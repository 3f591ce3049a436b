import type * as en from '../en/report-life';
import type { Translated } from '../translated';

export const life: Translated<typeof en.life> = {
  title: 'Zdarzenia w eksploatacji',
  event: 'Zdarzenie',
  details: 'Szczegóły',
  standing: 'Status',
  recorded: 'zapisane',
  planned: 'planowane',
  events: { inspection: 'Przegląd', modification: 'Modyfikacja', usage: 'Użytkowanie', flown: 'Obecny nalot' },
  done: 'wykonanie z prawdopodobieństwem {{probability, exact}}',
  measured: 'wykryto pęknięcie {{size, exact}}\u00a0{{unit}}',
  noOutcome: 'wynik nieznany',
  modified: 'nowy stan: {{name}}',
  cracks: { removed: 'pęknięcia usunięte', kept: 'pęknięcia pozostają' },
  severity: 'intensywność {{severity, exact}}',
  ownStress: 'naprężenie jak w przypadku',
  sharedStress: '{{stressShare, exact}} × naprężenie przypadku',
  stress: 'naprężenie B\u00a0=\u00a0{{location, exact}}, A\u00a0=\u00a0{{scale, exact}}\u00a0{{unit}}',
  numberedStress:
    'naprężenie {{number}}: B\u00a0=\u00a0{{location, exact}}, A\u00a0=\u00a0{{scale, exact}}\u00a0{{unit}}',
  stressTitle: 'Naprężenie maksymalne {{number}}',
  survived: 'wiadomo, że do tej chwili nie doszło do uszkodzenia',
  firstUsage:
    'Do pierwszego podanego okresu intensywność wynosi 1, a naprężenie maksymalne jest takie jak w przypadku.',
  repairUpTo: 'Naprawa do {{upTo, exact}}\u00a0{{unit}}',
  repairLarger: 'Naprawa dłuższego pęknięcia',
  repairAny: 'Naprawa każdego pęknięcia',
  repairedInPlace: 'bez zmiany konfiguracji, z wadą po naprawie',
  renewedInPlace: 'bez zmiany konfiguracji, z jej wadą',
  asCase: 'jak w przypadku',
  method: {
    order:
      'Zdarzenia jednoczesne działają w kolejności: przegląd, modyfikacja, zmiana użytkowania. Wynik dla tej chwili jest wartością sprzed nich wszystkich.',
    usage:
      'Okres użytkowania ma intensywność s oraz naprężenie maksymalne; nie zmienia długości krytycznej ani czasu lotu. Jeżeli X jest prędkością wzrostu w danym miejscu, równą 1 przy braku rozrzutu, wiek pęknięcia na krzywej wzrostu wynosi',
    structure:
      'Konfiguracja to inny stan konstrukcji, z własną wadą oraz, jeżeli je podano, własnymi tabelami i długością krytyczną. Wykryte pęknięcie naprawia się zależnie od jego długości: zastępuje je wada konfiguracji docelowej, z na nowo losowaną odpornością na pękanie, i odtąd obowiązują tabele oraz naprawy tej konfiguracji. Naprawa do stanu fabrycznego oznacza nowy element z wadą początkową.\n\nModyfikacja przenosi każde nieuszkodzone miejsce do wskazanej konfiguracji. Jeżeli usuwa pęknięcia, każde miejsce otrzymuje wadę tej konfiguracji i nową odporność. Jeżeli je pozostawia, każde pęknięcie zachowuje długość i odporność, a dalej rośnie według nowych tabel; dłuższe od nowej długości krytycznej powoduje natychmiastowe uszkodzenie.',
    outcomes:
      'Znane wyniki przeglądów aktualizują ryzyko według wzoru Bayesa. Niech m(a) będzie nieunormowaną gęstością długości pęknięcia w miejscach nieuszkodzonych, a p prawdopodobieństwem wykonania przeglądu. Przegląd dzieli ją na część niewykrytą m⁺ oraz część wykrytą i naprawioną R:',
    measured:
      'Gdy wynik jest nieznany, pozostają obie. Gdy nic nie wykryto, pozostaje tylko m⁺, a gdy wykryto pęknięcie, tylko R. Zmierzona długość (a z indeksem s) wskazuje naprawę i waży każdą długość rzeczywistą gęstością normalną φ błędu pomiaru:',
    flown:
      'Niech M będzie całą masą miejsc nieuszkodzonych, a L jej częścią utraconą od obecnego nalotu (t z indeksem f). Do tej chwili F wynosi 0, a później',
    past: 'Metoda warunkowa wlicza pęknięcia pod obciążeniem do L i nie ma czynnika wykładniczego. Intensywność uszkodzeń to ich strumień podzielony przez M w danej chwili; po obecnym nalocie λ₂ według Lincolna dzieli się przez M dla tego nalotu. Przeszłość pokazuje więc ryzyko takie, jakie było wtedy znane, a ocena, przekroczenia granic i plany dotyczą tylko przyszłości. Przy rozrzucie masy i strumienie uśrednia się po prędkości przed dzieleniem, więc historia miejsca mówi też o jego prędkości.',
  },
};
