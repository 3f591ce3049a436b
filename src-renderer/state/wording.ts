import type { Session } from '../../src-shared/api';
import type { Language } from '../../src-shared/format';
import { chosenLanguage, languageOf } from '../../src-shared/language';
import { wordingFor, type Wording } from '../../src-shared/translation';
import { useSession } from './session';

function languageIn({ host }: { host: Omit<Session, 'open'> | null }): Language {
  if (host) return chosenLanguage(host.preferences.language, host.systemLanguage);
  return typeof document === 'undefined' ? 'en' : languageOf(navigator.language);
}

/** The window's language, for code outside components. */
export function currentWording(): Wording {
  return wordingFor(languageIn(useSession.getState()));
}

export function useWording(): Wording {
  return wordingFor(useSession(languageIn));
}
