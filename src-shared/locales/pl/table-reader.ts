import type * as en from '../en/table-reader';
import type { Translated } from '../translated';

export const readingMessages: Translated<typeof en.readingMessages> = {
  'table-not-text':
    'Plik {{file}} nie jest ani tabelą tekstową, ani skoroszytem Excela. Zapisz tabelę jako CSV lub XLSX i zaimportuj ten plik.',
  'table-no-rows': 'Plik {{file}} nie zawiera wierszy z danymi. Sprawdź, czy to właściwy plik i właściwy arkusz.',
  'table-too-many-rows':
    'Plik {{file}} ma ponad {{limit, exact}} wierszy. Podziel go albo zostaw tylko potrzebne wiersze.',
  'table-too-many-cells':
    'Plik {{file}} ma ponad {{limit, exact}} komórek. Zapisz kopię zawierającą tylko potrzebne kolumny.',
  'table-line-too-long':
    '{{file}}, linia {{line}}: jest za długa jak na wiersz tabeli. Umieść każdy rekord w osobnej linii.',
  'table-quote-unclosed':
    '{{file}}, linia {{line}}: komórka zaczyna się cudzysłowem, ale się nim nie kończy. Zamknij cudzysłów albo go usuń.',
  'table-row-too-long':
    '{{file}}, linia {{line}}: liczba komórek wynosi {{found}}, a liczba kolumn tabeli {{expected}}. Poszukaj separatora wewnątrz liczby lub tekstu albo nazwij każdą kolumnę.',
  'table-header-missing': 'Plik {{file}} nie ma nagłówka w linii {{line}}. Podaj linię zawierającą nazwy kolumn.',
  'table-encoding-wrong':
    'Plik {{file}} nie jest zapisany w kodowaniu {{encoding}}. Wybierz inne kodowanie albo jego automatyczne wykrywanie.',
  'workbook-too-large':
    'Plik {{file}} po rozpakowaniu zajmuje ponad {{limit}} MB. Zapisz kopię zawierającą tylko potrzebny arkusz albo zapisz ten arkusz jako CSV.',
  'workbook-unreadable':
    'Pliku {{file}} nie można odczytać jako skoroszytu: jest uszkodzony, chroniony hasłem albo ma inny format. Otwórz go w Excelu i zapisz jako XLSX lub CSV.',
  'workbook-no-such-sheet': 'Plik {{file}} nie ma arkusza „{{sheet}}”. Wybierz jeden z arkuszy: {{sheets}}.',

  'ask-encoding':
    '{{file}}, linia {{line}}: „{{central}}” w Windows-1250 to „{{western}}” w Windows-1252, a plik nie określa swojego kodowania.',
  'ask-delimiter': '{{file}}, linia {{line}}: „{{text}}” może być jedną wartością albo kilkoma.',
  'ask-decimal':
    '{{file}}, linia {{line}}: zapis „{{text}}” jest niejednoznaczny, bo użyty znak może być separatorem dziesiętnym albo separatorem tysięcy.',
  'ask-dates': '{{file}}, linia {{line}}: data „{{text}}” może zaczynać się od dnia albo od miesiąca.',

  'read-code-page': 'Plik nie określa swojego kodowania. Odczytano go jako {{encoding}}, co daje „{{text}}”.',
  'read-stray-bytes': 'Niektóre bajty nie są zgodne z UTF-8, pierwszy w linii {{line}}. Każdy pokazano jako „�”.',
  'read-sheet': 'Odczytano arkusz „{{sheet}}”. Inne niepuste arkusze: {{others}}.',
  'read-no-header': 'Nie znaleziono nagłówka, więc nazwami kolumn są ich numery.',
  'read-numeric-header': 'Linię {{line}} uznano za nagłówek, choć zawiera liczby.',
  'read-renamed': 'Powtarzające się nazwy kolumn ponumerowano: {{names}}.',
  'read-thousands':
    'Kolumna „{{column}}”: zapis „{{text}}” w linii {{line}} odczytano jako {{value, editable}}, a podobne zapisy w ten sam sposób.',
  'read-mixed-marks':
    'Kolumna „{{column}}” zawiera zarówno kropki, jak i przecinki dziesiętne. Oba znaki odczytano jako separator dziesiętny.',
  'read-durations':
    'Kolumna „{{column}}” zawiera czasy trwania, które odczytano w godzinach: „{{text}}” to {{value, number}} h.',
  'read-bad-cells':
    'Kolumna „{{column}}” zawiera komórki odbiegające od pozostałych, np. „{{text}}”. Zachowano je jako tekst. Linie: {{lines}}.',
  'read-short-rows': 'Niektóre wiersze mają za mało komórek, więc ostatnie uznano za brakujące. Linie: {{lines}}.',
  'read-joined-lines':
    'Cudzysłowy łączą kilka linii w jeden wiersz. Sprawdź, czy jest to zamierzone. Linie: {{lines}}.',
  'read-long-rows':
    'Niektóre wiersze mają więcej komórek niż nagłówek. Zachowano je w dodatkowych kolumnach. Linie: {{lines}}.',
  'skipped-preamble': 'Pominięto tekst nad tabelą, począwszy od „{{text}}”. Linie: {{lines}}.',
  'skipped-units': 'Wiersz jednostek odczytano jako jednostki, a nie dane. Linie: {{lines}}.',
  'skipped-comments': 'Pominięto komentarze, począwszy od „{{text}}”. Linie: {{lines}}.',
  'skipped-marked-rows':
    'Pominięto wiersze, które mogą być danymi, bo zaczynają się znakiem komentarza, począwszy od „{{text}}”. Aby ich użyć, usuń ten znak. Linie: {{lines}}.',
  'skipped-empty': 'Pominięto puste wiersze i kreski oddzielające. Linie: {{lines}}.',
  'skipped-headers': 'Pominięto powtórzenia nagłówka. Linie: {{lines}}.',
  'skipped-text': 'Pominięto tekst niebędący wierszem danych, począwszy od „{{text}}”. Linie: {{lines}}.',
  'skipped-numbering': 'Pominięto wiersz z numerami kolumn. Linie: {{lines}}.',
  'skipped-totals': 'Pominięto wiersze podsumowań, począwszy od „{{text}}”. Linie: {{lines}}.',
};
