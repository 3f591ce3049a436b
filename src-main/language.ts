import type { Language } from '../src-shared/format';
import { languageOf } from '../src-shared/language';
import { wordingFor, type Wording } from '../src-shared/translation';

/** The terminal's language. Windows sets none of these variables, so there the system's locale decides. */
export function terminalLanguage({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv = process.env): Language {
  return languageOf([LC_ALL, LC_MESSAGES, LANG].find(Boolean) ?? Intl.DateTimeFormat().resolvedOptions().locale);
}

let spoken = (): Language => 'en';

/** A process serves one analyst, so it has one language at a time: whichever `source` answers. */
export function followLanguage(source: () => Language): void {
  spoken = source;
}

/** For native menus, dialogs and default names. Ask anew each time, since the analyst may switch. */
export function currentWording(): Wording {
  return wordingFor(spoken());
}
