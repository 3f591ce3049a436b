import type * as en from '../en/project-files';
import type { Translated } from '../translated';

const fileMessages = {
  'file-missing': 'Nie znaleziono pliku {{file}}. Sprawdź nazwę oraz to, czy dysk jest podłączony.',
  'file-is-folder': '{{file}} jest folderem. Wskaż plik.',
  'file-unreadable': 'Nie można odczytać pliku {{file}}. Sprawdź uprawnienia i zamknij program, który go używa.',
  'file-unwritable':
    'Nie można zapisać pliku {{file}}. Zamknij program, w którym jest otwarty, albo wybierz inny folder.',
  'file-exists': 'Plik {{file}} już istnieje i pozostał bez zmian. Wybierz inną nazwę.',
  'file-name-invalid': '{{file}} nie może być tutaj nazwą pliku. Wybierz krótszą i prostszą.',
  'file-not-allowed': 'Plik {{file}} jest poza folderem, w którym uruchomiono program. Przenieś go tam.',
  'folder-missing':
    'Nie można zapisać pliku {{file}}, ponieważ jego folder nie istnieje. Utwórz folder albo wybierz inny.',
  'disk-full': 'Nie można zapisać pliku {{file}}, ponieważ dysk jest pełny. Zwolnij miejsce i spróbuj ponownie.',
  'file-empty': 'Plik {{file}} jest pusty. Sprawdź, czy został zapisany.',
  'file-too-large':
    'Plik {{file}} przekracza limit {{limit}} MB. Sprawdź, czy to właściwy plik, albo przerzedź jego tabele.',
  'file-not-text': '{{file}} nie jest plikiem tekstowym w kodowaniu UTF-8 ani UTF-16. Sprawdź, czy to właściwy plik.',
  'file-encoding-unknown':
    '{{file}}, linia {{line}}: To nie jest UTF-8, a plik nie określa swojej strony kodowej. Zapisz go w UTF-8.',
};

const caseFileMessages = {
  'json-cut-off':
    '{{file}}, linia {{line}}, kolumna {{column}}: JSON kończy się przed zamknięciem nawiasów. Skopiuj ponownie cały plik albo dopisz brakującą część.',
  'json-comma-expected':
    '{{file}}, linia {{line}}, kolumna {{column}}: Przed tym miejscem w zapisie JSON brakuje przecinka lub nawiasu zamykającego. Dopisz go.',
  'json-colon-expected':
    '{{file}}, linia {{line}}, kolumna {{column}}: Przed tym miejscem w zapisie JSON brakuje dwukropka. Dopisz go.',
  'json-name-expected':
    '{{file}}, linia {{line}}, kolumna {{column}}: JSON wymaga tu nazwy pola w podwójnym cudzysłowie. Usuń poprzedzający przecinek albo zamień go na kropkę dziesiętną.',
  'json-value-expected':
    '{{file}}, linia {{line}}, kolumna {{column}}: JSON wymaga tu wartości. Podaj ją albo usuń poprzedzający przecinek.',
  'json-comment':
    '{{file}}, linia {{line}}, kolumna {{column}}: JSON nie dopuszcza komentarzy. Usuń ten komentarz albo przenieś go do pola "remarks".',
  'json-more-after-end':
    '{{file}}, linia {{line}}, kolumna {{column}}: JSON skończył się przed tym miejscem. Zostaw w pliku jeden przypadek i sprawdź nawiasy.',
  'json-text-unclosed':
    '{{file}}, linia {{line}}, kolumna {{column}}: Ten tekst nie kończy się w swojej linii. Zamknij go podwójnym cudzysłowem.',
  'json-backslash':
    '{{file}}, linia {{line}}, kolumna {{column}}: W tekście JSON każdy ukośnik wsteczny należy wpisać dwukrotnie.',
  'json-unexpected':
    '{{file}}, linia {{line}}, kolumna {{column}}: To nie jest JSON. Tekst ujmij w proste podwójne cudzysłowy, a liczby zapisuj z kropką, jak 0.5, lub jak 1e-7.',
  'json-too-deep':
    '{{file}}, linia {{line}}, kolumna {{column}}: Nawiasy są zagnieżdżone głębiej niż w jakimkolwiek pliku przypadku. Sprawdź, czy to właściwy plik.',
  'json-field-repeated':
    '{{file}}, linia {{line}}, kolumna {{column}}: Pole "{{name}}" podano dwukrotnie. Usuń jedno z nich.',
  'file-not-a-case':
    '{{file}} nie jest plikiem przypadku. Taki plik zawiera jeden obiekt JSON, np. { "kind": "risk", … }.',
  'problem-in-file': '{{file}}: {{problem}}',
  'problem-in-field': '{{file}}, {{field}}: {{problem}}',
  'problem-on-line': '{{file}}, linia {{line}}, {{field}}: {{problem}}',
  'path-not-stored':
    'Plik {{file}} opisuje całą ścieżkę. Dodaj jej odcinki jako przypadki o tej samej nazwie controlPoint: projekt sam je połączy.',
  'section-exists':
    '{{file}}: przypadek „{{title}}” wystąpiłby w projekcie dwukrotnie. Zmień w tym pliku "controlPoint" lub "section" albo usuń drugi przypadek. Niczego nie dodano.',
  'export-would-replace':
    'Plik {{file}} już istnieje i ma inną zawartość, więc niczego nie zapisano. Eksportuj do pustego folderu.',
  'exported-incomplete':
    'Plik {{file}} zapisano w obecnej postaci, ale przypadek jest niepełny i nie można go jeszcze obliczyć.',
};

const projectMessages = {
  'not-a-project': '{{file}} nie jest projektem programu Longeron. Wybierz plik .longeron.',
  'project-too-new':
    'Plik {{file}} zapisano w nowszej wersji programu Longeron i pozostał bez zmian. Otwórz go w tamtej wersji.',
  'project-damaged': 'Plik {{file}} jest uszkodzony i pozostał bez zmian. Przywróć go z kopii zapasowej.',
  'project-locked': 'Plik {{file}} jest zablokowany przez inny program. Spróbuj ponownie, gdy tamten zakończy pracę.',
  'project-empty': 'Plik {{file}} jest pusty i pozostał bez zmian. Mogło się nie udać jego kopiowanie lub pobieranie.',
  'project-cut-short':
    'Plik {{file}} jest ucięty i pozostał bez zmian. Jego kopiowanie lub pobieranie mogło zostać przerwane.',
  'project-not-upgraded':
    'Nie udało się przekształcić pliku {{file}} do formatu tej wersji ({{reason}}), więc pozostał bez zmian. Otwórz go w wersji, w której go zapisano.',
  'project-interrupted':
    'Zapis do pliku {{file}} został przerwany i teraz może go otworzyć tylko osoba z prawem zapisu. Skopiuj go wraz z plikiem „-journal” do własnego folderu i tam otwórz.',
  'project-held':
    'Użytkownik {{user}} ma otwarty plik {{file}} na komputerze {{machine}} od {{since}}, więc nie można go stąd zmieniać.',
  'project-read-only':
    'Plik {{file}} lub jego folder jest tylko do odczytu, więc nie można go zmieniać. Pracuj na kopii w innym miejscu.',
  'project-unreachable':
    'Plik {{file}} został przeniesiony, usunięty lub zastąpiony albo jego dysk jest odłączony. Przywróć go lub pracuj na kopii.',
  'project-write-refused':
    'Nie można zapisać pliku {{file}}: dysk jest pełny, uszkodzony lub przekroczono jego przydział. Zwolnij miejsce lub użyj innego dysku.',
  'project-replaced':
    'Plik {{file}} różni się od tego, który zapisało to okno. Zapisz kopię, aby zachować swoją pracę, i porównaj oba pliki.',
  'backup-offered': '{{problem}} Najnowsza kopia zapasowa, z {{time}}, to {{backup}}',
  'backup-failed': 'Nie udało się utworzyć kopii zapasowej pliku {{file}}. {{problem}}',
  'backup-missing': 'Nie ma kopii zapasowej do przywrócenia. Otwórz projekt ponownie.',
  'copy-from-backup':
    'Nie udało się odczytać pliku {{file}}, więc kopia powstała z jego kopii zapasowej z {{time}}. Zawiera wszystkie bieżące dane wejściowe, ale nie późniejszą historię ani później wydane raporty.',
  'project-changed-elsewhere':
    'Inny program zmienił plik {{file}}. Jego zmiany są już widoczne, a historia polecenia Cofnij zaczyna się od nowa.',
  'edit-conflict':
    'Inny program właśnie zmienił plik {{file}}, więc ostatniej zmiany nie zapisano. Sprawdź wartości i wprowadź ją ponownie.',
  'dataset-in-use':
    'Przypadek straciłby zbiór danych, którego używa, więc niczego nie zmieniono. Najpierw podaj w nim inne dane wejściowe.',
  'copy-onto-itself':
    '{{file}} to otwarty projekt, którego nie można skopiować na niego samego. Nadaj kopii inną nazwę.',
  'not-recent': 'Pliku {{file}} nie ma wśród ostatnich projektów. Użyj polecenia „Otwórz projekt”.',
  'no-project': 'Żaden projekt nie jest otwarty. Otwórz projekt albo utwórz nowy.',
  'case-missing': 'Tego przypadku nie ma już w projekcie.',
};

const recordMessages = {
  'import-ended': 'Ten import już się zakończył. Wybierz plik ponownie.',
  'import-incomplete': 'Plik {{file}} nie dotarł w całości, więc niczego nie zaimportowano. Spróbuj ponownie.',
  'import-not-a-number':
    '{{file}}, linia {{line}}: „{{found}}” w kolumnie „{{column}}” nie jest liczbą. Popraw wartość albo wybierz inną kolumnę.',
  'import-column-missing': 'Plik {{file}} nie ma kolumny {{number}}. Wybierz inną.',
  'import-too-long':
    'Liczba wierszy w pliku {{file}} wynosi {{rows}}, a ta tabela mieści ich najwyżej {{limit}}. Przerzedź dane.',
  'import-rows-left-out':
    'Pominięto wiersze bez wartości w wybranej kolumnie: łącznie {{rows}}, pierwszy w linii {{line}}.',
  'row-uneven': 'Liczba komórek w wierszu {{row}} różni się od liczby kolumn ({{columns}}).',
  'fit-missing': 'Tego dopasowania nie ma w projekcie. Dodaj jego plik przypadku albo wpisz wartości od nowa.',
  'exported-too-large':
    'Plik {{file}} zapisano w całości, ale przekracza on {{limit}} MB, więc nie da się go ponownie dodać jako pliku przypadku. Aby przenieść te rekordy, użyj kopii projektu.',
  'table-missing': 'Tych rekordów nie ma w projekcie. Zaimportuj je ponownie.',
  'table-damaged': 'Te rekordy są uszkodzone w pliku projektu. Zaimportuj je ponownie albo otwórz kopię zapasową.',
  'fit-not-current': 'Dopasowanie „{{fit}}” nie ma aktualnego wyniku. Uzupełnij je i poczekaj na obliczenie.',
  'fit-without-units': 'Dopasowanie „{{fit}}” nie określa jednostek swoich wartości. Wybierz jego jednostki.',
  'fit-outdated':
    'Ten wynik jest nieaktualny: dane lub ustawienia dopasowania „{{fit}}” zmieniły się po przyjęciu jego wartości. Przyjmij nowe wartości.',
};

const jobMessages = {
  'engine-stopped':
    'Moduł obliczeniowy nieoczekiwanie przerwał pracę. Dane wejściowe są bezpieczne, a następne obliczenie uruchomi go ponownie.',
  'engine-died': 'Moduł obliczeniowy przerwał pracę przed końcem obliczeń. Spróbuj ponownie.',
  'job-failed':
    'Obliczenie nie powiodło się z powodu błędu w programie Longeron ({{reason}}). Zgłoś ten błąd, dołączając przypadek.',
  'job-cancelled': 'Obliczenie anulowano.',
  'call-invalid': 'Żądanie „{{name}}” odrzucono i niczego nie zmieniono ({{reason}}).',
  'internal-error': 'Longeron nie mógł wykonać tej operacji ({{reason}}). Jeśli to się powtórzy, zgłoś błąd.',
};

const commandMessages = {
  'command-unknown': '„{{name}}” nie jest ani poleceniem, ani plikiem projektu. Dostępne polecenia: {{commands}}.',
  'command-only': '„{{name}}” nie jest poleceniem. Dostępne polecenia: {{commands}}.',
  'argument-unexpected': 'Nie rozpoznano tu argumentu „{{name}}”. Zobacz „longeron --help”.',
  'report-onto-project': '{{file}} to plik samego projektu. Nadaj raportowi inną nazwę.',
};

export const workstationMessages: Translated<typeof en.workstationMessages> = {
  ...fileMessages,
  ...caseFileMessages,
  ...projectMessages,
  ...recordMessages,
  ...jobMessages,
  ...commandMessages,
};

export const dialogs: Translated<typeof en.dialogs> = {
  newProject: 'Nowy projekt',
  openProject: 'Otwórz projekt',
  saveCopy: 'Zapisz kopię projektu',
  addCases: 'Dodaj pliki przypadków',
  allFiles: 'Wszystkie pliki',
  chooseTable: 'Importuj tabelę',
  exportCase: 'Eksportuj przypadek',
  saveReport: 'Zapisz raport',
  saveExport: { svg: 'Zapisz wykres jako SVG', png: 'Zapisz wykres jako PNG', csv: 'Zapisz wartości jako CSV' },
  newProjectName: 'Samolot',
  copyName: '{{name}} (kopia)',
  restoredName: '{{name}} przywrócony',
  reportName: '{{name}} - raport ryzyka',
  cases_one: '{{count}} przypadek',
  cases_few: '{{count}} przypadki',
  cases_many: '{{count}} przypadków',
  cases_other: '{{count}} przypadków',
};
