import { Code, Text } from '@mantine/core';
import { currentWording } from '../state/wording';
import { ask } from './ask';

/** The build writes the file beside the page. */
async function readLicences(): Promise<string | undefined> {
  const response = await fetch('./licences.txt').catch(() => undefined);
  return response?.ok ? response.text() : undefined;
}

export async function showLicences(): Promise<unknown> {
  const { t } = currentWording();
  const title = t('shell.about.licences');
  const text = await readLicences();
  if (text === undefined) return ask(title, () => <Text>{t('shell.about.noLicences')}</Text>);
  return ask(
    title,
    () => (
      <Code
        block
        role="document"
        aria-label={title}
        lang="en"
        tabIndex={0}
        data-autofocus
        w="min(92ch, 85vw)"
        h="65vh"
        style={{ whiteSpace: 'pre-wrap' }}
      >
        {text}
      </Code>
    ),
    'auto',
  );
}
