import { languages, type Language } from './format';

/** The language of a locale such as `pl-PL` or `pl_PL.UTF-8`, or of the first in a list. English if we have no such. */
export function languageOf(locale: string): Language {
  const [code] = locale.toLowerCase().split(/[^a-z]/);
  return languages.find((language) => language === code) ?? 'en';
}

/** The language that the analyst has chosen, or else the system's. */
export function chosenLanguage(preferred: Language | 'system', system: Language): Language {
  return preferred === 'system' ? system : preferred;
}
