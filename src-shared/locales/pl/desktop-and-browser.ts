import type * as en from '../en/desktop-and-browser';
import type { Translated } from '../translated';

export const hostMessages: Translated<typeof en.hostMessages> = {
  'link-lost':
    'Strona utraciła połączenie z programem Longeron, więc nie można już niczego zapisać. Jeśli program zatrzymano, uruchom go ponownie.',
  'link-taken-over':
    'Longeron jest teraz otwarty w innej karcie. Pracuj dalej tam albo odśwież tę stronę, aby pracować tutaj.',
  'name-outside-folder':
    '„{{name}}” nie jest nazwą pliku w folderze {{folder}}. W przeglądarce Longeron działa tylko w tym folderze: podaj samą nazwę, bez ukośnika i dwukropka.',
  'window-reloaded':
    'Okno nieoczekiwanie przestało działać i zostało wczytane ponownie. Sprawdź ostatni wpis; wszystkie wcześniejsze zapisano.',
};

export const launch: Translated<typeof en.launch> = {
  downloading: 'Pobieranie środowiska Electron dla okna programu. Odbywa się to raz i trwa najwyżej dwie minuty…',
  noElectron: 'Electron nie jest zainstalowany i nie udało się go pobrać, więc Longeron otworzy się w przeglądarce.',
  electronFailed: 'Electron nie uruchomił się na tym komputerze, więc Longeron otworzy się w przeglądarce.',
  noDisplay: 'Brak ekranu, więc Longeron nie może otworzyć własnego okna.',
  serving:
    'Longeron działa w folderze {{folder}}. Otwórz ten adres w przeglądarce na tym komputerze; Ctrl+C kończy pracę.',
};

export const desktop: Translated<typeof en.desktop> = {
  title: '{{file}} – Longeron',
  fileType: 'Pliki typu {{patterns}}',
  unsaved: {
    title: 'Ostatnie zmiany nie są zapisane',
    detail: 'Nie ma ich w pliku projektu. Kontynuowanie spowoduje ich utratę.',
    stay: 'Pracuj dalej',
    discard: 'Odrzuć zmiany',
  },
  couldNotStart: 'Nie udało się uruchomić programu Longeron',
  crashLoop: 'Okno wciąż przestaje działać, więc Longeron zostanie zamknięty. Projekt jest zapisany.',
};

export const menu: Translated<typeof en.menu> = {
  titles: {
    file: 'Plik',
    edit: 'Edycja',
    view: 'Widok',
    analysis: 'Analiza',
    fleet: 'Flota',
    report: 'Raport',
    help: 'Pomoc',
  },
  commands: {
    newProject: 'Nowy projekt…',
    openProject: 'Otwórz projekt…',
    openExample: 'Otwórz przykład',
    saveCopy: 'Zapisz kopię…',
    importTable: 'Importuj tabelę…',
    addCases: 'Dodaj pliki przypadków…',
    exportCase: 'Eksportuj ten przypadek…',
    closeProject: 'Zamknij projekt',
    undo: 'Cofnij',
    redo: 'Ponów',
    rename: 'Zmień nazwę…',
    duplicate: 'Powiel',
    delete: 'Usuń',
    moveUp: 'Przenieś odcinek wyżej',
    moveDown: 'Przenieś odcinek niżej',
    leaveOut: 'Pomiń w sumach',
    countIn: 'Uwzględnij w sumach',
    toggleMessages: 'Pole komunikatów',
    systemTheme: 'Motyw systemowy',
    lightTheme: 'Motyw jasny',
    darkTheme: 'Motyw ciemny',
    systemLanguage: 'Język systemu',
    english: 'English',
    polish: 'Polski',
    addControlPoint: 'Nowy punkt kontrolny',
    addSection: 'Nowy odcinek',
    addFit: 'Nowe dopasowanie…',
    addStudy: 'Nowa analiza…',
    showSettings: 'Projekt i kryteria',
    reassess: 'Przelicz nieaktualne',
    showStatus: 'Stan',
    showDueList: 'Lista terminów',
    loadHours: 'Wczytaj nalot…',
    recordWork: 'Odnotuj prace…',
    printDueList: 'Zapisz listę terminów do druku…',
    showReport: 'Strona tytułowa i zawartość',
    previewReport: 'Podgląd raportu',
    printReport: 'Drukuj raport…',
    saveReport: 'Zapisz raport jako PDF…',
    issueReport: 'Wydaj raport…',
    verifyIssued: 'Zweryfikuj wydane raporty',
    showHistory: 'Historia',
    saveWorkbook: 'Zapisz tabele jako skoroszyt…',
    manual: 'Podręcznik',
    selfTest: 'Uruchom autotest',
    about: 'O programie Longeron',
  },
  openRecent: 'Otwórz ostatni',
  roles: {
    cut: 'Wytnij',
    copy: 'Kopiuj',
    paste: 'Wklej',
    selectAll: 'Zaznacz wszystko',
    zoomIn: 'Powiększ',
    zoomOut: 'Pomniejsz',
    resetZoom: 'Rozmiar rzeczywisty',
    togglefullscreen: 'Pełny ekran',
    quit: 'Zakończ',
  },
};
