export const logRecordMessages = {
  'logged-in-use':
    'Nie można usunąć „{{name}}”, więc niczego nie zmieniono. Wpisy w dziennikach floty, które się do tego odwołują: {{total}}. Najpierw je popraw lub usuń.',
  'logged-configuration':
    'Pierwszy odcinek punktu „{{point}}” straciłby konfigurację „{{name}}”, więc niczego nie zmieniono. Modyfikacje do niej w dzienniku prac: {{total}}. Najpierw je popraw lub usuń.',
  'logged-unknown':
    'Wpis odwołuje się do samolotu, punktu kontrolnego, zespołu, profilu użytkowania lub metody, których nie ma w projekcie, więc niczego nie zmieniono.',
  'logs-too-long': 'Limit wpisów w dziennikach floty to {{limit}}, a byłoby ich {{total}}. Niczego nie zmieniono.',
  'table-converted': 'Samoloty przeniesione z tabeli numerów bocznych do dzienników floty: {{total}}.',
  'table-work-assumed':
    'Tabela uznawała minione przeglądy i modyfikacje za wykonane. Wpisy w dzienniku prac oznaczone jako „założone”: {{total}}. Przez nie samoloty wydają się bezpieczniejsze: potwierdź lub wykreśl każdy z nich (Flota, Dzienniki).',
  'table-not-converted':
    'Tabela numerów bocznych „{{name}}” jest niedokończona, więc nic z niej nie trafiło do dzienników floty. Jej wiersze pozostają w Zbiorach danych: wprowadź je (Flota, Dzienniki).',
  'table-partly-converted':
    'Te wiersze tabeli „{{name}}” nie trafiły w całości do dzienników floty: {{rows}}. Numeru bocznego, wartości lub daty brakuje, są błędne albo sprzeczne z innymi. Tabela pozostaje w Zbiorach danych: porównaj ją z dziennikami (Flota, Dzienniki).',
  'logs-point-missing':
    'Dzienniki odwołują się do punktu kontrolnego „{{name}}”, którego nie ma w projekcie. Najpierw go przywróć lub dodaj.',
  'issue-fleet-incomplete':
    'Nie można wydać raportu: flota nie ma wyniku w punkcie „{{name}}”. Przyczynę podaje ekran floty.',
  'logs-not-issued': 'Ten raport wydano bez dzienników floty.',
  'logs-restored': 'Przywrócono dzienniki floty. Można to cofnąć.',
  'logs-exported':
    'Zapisano dzienniki floty: {{files}}. Pierwszy plik zawiera całą flotę: dodaj go razem z przypadkami.',
  'logs-added': 'Dodane lub zmienione wpisy w dziennikach floty: {{total}}.',
};

export const logRecord = {
  converted: 'samoloty z tabeli „{{names}}”, przy aktualizacji projektu',
  status: { illustrative: 'Dane poglądowe.', synthetic: 'Dane syntetyczne.' },
  logs: 'dzienniki floty',
  title: 'Dzienniki floty',
  state: 'Stan floty',
  forecast: 'Prognoza floty',
  restore: 'Przywróć dzienniki…',
  restoring: {
    title: 'Przywrócić dzienniki floty?',
    consequence:
      'Dzienniki, zespoły, profile użytkowania i ustawienia floty będą takie jak w raporcie. Późniejsze wpisy zostaną usunięte. Można to cofnąć.',
    action: 'Przywróć',
  },
  deleting: {
    title: 'Usunąć punkt kontrolny wraz z jego wpisami?',
    consequence:
      'Wpisy w dzienniku prac dla „{{name}}”: {{total}}. Zostaną usunięte razem z nim. Można to cofnąć. Aby je zachować, pomiń punkt kontrolny w sumach, zamiast go usuwać.',
    action: 'Usuń wszystko',
  },
  lists: {
    aircraft: 'Samoloty',
    hours: 'Dziennik nalotu',
    work: 'Dziennik prac',
    components: 'Zespoły',
    usages: 'Profile użytkowania',
  },
  counts: {
    added: '{{list}}: dodano {{total}}',
    changed: '{{list}}: zmieniono {{total}}',
    removed: '{{list}}: usunięto {{total}}',
  },
  more: 'Pozostałe wpisy: {{total}}',
  fates: {
    added: 'Dodano: {{entry}}',
    removed: 'Usunięto: {{entry}}',
    changed: 'Zmieniono: {{from}} → {{to}}',
    sourced: 'Zmieniono źródło: {{entry}}',
  },
  entry: {
    aircraft: 'samolot {{tail}}',
    status: { flying: 'lata', stored: 'przechowywany', retired: 'wycofany' },
    hours: '{{value}}\u00a0h',
    perYear: '{{value}}\u00a0h rocznie',
    severity: 'intensywność {{value}}',
    equivalent: 'godziny równoważne: {{value}}',
    stress: 'naprężenie maksymalne × {{value}}',
    usage: 'profil użytkowania „{{name}}”',
    component: 'zespół „{{name}}” ({{points}})',
    inspection: 'przegląd: {{part}}',
    modification: 'modyfikacja: {{part}} do {{to}}',
    replacement: 'wymiana: {{part}}',
    used: 'część używana z nalotem {{hours}}\u00a0h',
    cracks: { removed: 'pęknięcia usunięte', kept: 'pęknięcia pozostają' },
    clear: 'bez pęknięć',
    noOutcome: 'bez wyniku',
    crack: 'pęknięcie',
    sized: 'pęknięcie {{size}}\u00a0{{unit}}',
    located: '{{crack}} w miejscu {{location}}',
    assumed: 'założone',
    note: '„{{note}}”',
  },
};

export const logRecordFields = {
  fleet: 'Flota',
  'fleet/tolerance': 'Tolerancja przeglądu, h',
  'fleet/servicingGrid': 'Siatka obsług, h',
  'fleet/horizonDays': 'Horyzont, dni',
  'fleet/years': 'Lata prognozy',
};
