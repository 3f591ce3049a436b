import { wordingFor, type Wording } from '../../src-shared/translation';

/** The window's language, for code outside components. */
export function currentWording(): Wording {
  return wordingFor('en');
}

export function useWording(): Wording {
  return currentWording();
}
