import type * as en from '../en/logs';
import type { Translated } from '../translated';

export const logMessages: Translated<typeof en.logMessages> = {
  'log-future': 'Data {{date}} jest w przyszłości: dziś jest {{today}}. Popraw datę.',
  'log-name-taken': 'Wpis „{{name}}” już istnieje. Popraw go albo podaj inną nazwę.',
  'log-tail-alike': 'Przyjęto, że {{tail}} i {{other}} to dwa samoloty. Jeśli to ten sam, popraw numer boczny.',
  'log-aircraft-gone': 'Tego samolotu nie ma we flocie. Najpierw dodaj go do ewidencji samolotów.',
  'log-point-gone': 'Projekt nie ma takiego punktu kontrolnego ani zespołu. Wybierz istniejący.',
  'log-method-gone':
    'Projekt nie ma takiej metody kontroli. Wybierz zbiór danych POD albo zostaw puste pole, aby przyjąć metodę z programu.',
  'log-usage-gone': 'Projekt nie ma takiego profilu użytkowania. Dodaj go albo podaj intensywność.',
  'log-still-used': 'Wpisy w ewidencji odwołują się do „{{name}}”. Najpierw je zmień lub usuń.',
  'log-usage-twice': 'Podaj tylko jedno: intensywność, godziny równoważne albo profil użytkowania.',
  'log-replaced-what': 'Wymiana dotyczy jednego punktu kontrolnego albo jednego zespołu. Wskaż go.',
  'log-component-empty': 'Zespół „{{name}}” nie ma punktów kontrolnych. Najpierw je przypisz.',
  'log-configuration-unknown': 'Punkt „{{point}}” nie ma konfiguracji „{{name}}”. Wybierz jedną z: {{known}}.',
  'log-size-unit': 'Rozmiar pęknięcia nie ma jednostki. Podaj ją w nagłówku, np. „Rozmiar pęknięcia (mm)”.',
  'log-location-unknown': 'Punkt „{{point}}” nie ma miejsca {{location}}: ostatnie ma numer {{most}}.',
  'log-location-twice':
    'W miejscu {{location}} punktu „{{point}}” są dwa pęknięcia. Podaj miejsce każdego z nich albo tylko większe pęknięcie.',
  'log-work-twice': 'Ta praca jest już w ewidencji z tą samą datą. Popraw tamten wpis.',
  'log-hours-twice': '{{tail}} ma dwa wpisy nalotu z dnia {{date}}. Zostaw jeden.',
  'log-hours-fall':
    '{{tail}}: nalot nie może maleć, a wynosi {{hours, exact}} h w dniu {{date}} i {{other, exact}} h w dniu {{otherDate}}. Popraw błędny wpis.',
  'log-hours-outrun':
    '{{tail}}: nalot wyprzedza kalendarz: {{hours, exact}} h w dniu {{date}} i {{other, exact}} h w dniu {{otherDate}}. Popraw błędny wpis.',
  'log-contradicts-hours':
    '{{tail}}: praca przy {{hours, exact}} h w dniu {{date}} jest sprzeczna z ewidencją nalotu, która podaje {{other, exact}} h w dniu {{otherDate}}. Popraw błędny wpis.',
  'log-contradicts-work':
    '{{tail}}: nalot {{hours, exact}} h w dniu {{date}} jest sprzeczny z pracą zapisaną przy {{other, exact}} h w dniu {{otherDate}}. Popraw błędny wpis.',
  'log-hours-unusual':
    '{{tail}}: nalot {{hours, exact}} h w dniu {{date}} różni się o {{flown, exact}} h od {{other, exact}} h z dnia {{otherDate}}, czyli o wiele więcej, niż ten samolot zwykle lata. Sprawdź oba wpisy.',
  'log-hours-lowered':
    '{{tail}}: nalot z dnia {{date}} zostaje obniżony z {{other, exact}} h do {{hours, exact}} h. Sprawdź go.',
  'log-equivalent-hours':
    '{{tail}}: godziny równoważne ({{equivalent, exact}}) nie pasują do {{flown, exact}} h wylatanych od poprzedniego wpisu. Podaj je tylko za ten okres.',
  'log-aircraft-missing':
    '{{tail}} lata, ale brak go w nalocie z dnia {{date}}. Pozostaje przy {{other, exact}} h według stanu na {{otherDate}}.',
  'log-aircraft-no-hours': '{{tail}} lata, ale brak go w nalocie z dnia {{date}} i nie ma żadnego wpisu nalotu.',
  'log-not-flying': '{{tail}} latał, choć w ewidencji jest przechowywany lub wycofany. Sprawdź jego status.',
};
