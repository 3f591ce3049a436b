import type * as en from '../../../../src-engine/input/texts';
import type { Translated } from '../../translated';

export const inputTexts: Translated<typeof en.inputTexts> = {
  'value-missing': 'Wymagana jest wartość.',
  'not-a-number': '{{found}} nie jest liczbą. Podaj liczbę, np. 1,43 lub 1e-7 (w pliku JSON z kropką dziesiętną).',
  'not-whole': 'Podaj liczbę całkowitą.',
  'not-text': 'Podaj tekst, w cudzysłowie.',
  'not-a-flag': 'Podaj true albo false.',
  'not-a-list': 'Podaj listę, w nawiasach kwadratowych.',
  'not-an-object': 'Podaj nazwane pola, w nawiasach klamrowych.',
  'not-a-pair': 'Każdy wiersz musi zawierać dokładnie dwie liczby.',
  'unknown-choice': 'Wybierz jedną z wartości: {{choices}}.',
  'unknown-field': 'Nie ma takiego pola. Sprawdź pisownię albo je usuń.',
  'too-near-zero': 'Podaj 0 albo wartość odległą od zera o co najmniej {{limit, exact}}.',
  'above-required': 'Podaj wartość większą niż {{limit, exact}}.',
  'at-least-required': 'Podaj wartość nie mniejszą niż {{limit, exact}}.',
  'below-required': 'Podaj wartość mniejszą niż {{limit, exact}}.',
  'at-most-required': 'Podaj wartość nie większą niż {{limit, exact}}.',
  'too-few': 'Za mało pozycji: podaj co najmniej {{limit, exact}}.',
  'too-many': 'Za dużo pozycji: limit wynosi {{limit, exact}}.',
  'too-long': 'Tekst jest za długi: limit znaków wynosi {{limit, exact}}.',
  'must-rise': 'Ta wartość musi być większa od poprzedniej ({{previous, exact}}). Popraw ją albo usuń wiersz.',
  'must-not-fall': 'Ta wartość nie może być mniejsza od poprzedniej ({{previous, exact}}). Popraw ją albo usuń wiersz.',
  'bad-record':
    'Wymagana liczba komórek w wierszu to {{columns}}, a każda musi być liczbą, tekstem lub wartością null.',
  'choose-column': 'Wybierz kolumnę, podając jej nazwę lub numer liczony od 1.',
  'invalid-value': 'Tej wartości nie można użyć.',
};
