import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { writeFile } from '../commands/project-files';
import { api, useWording } from '../state';

export function DraftTab(): ReactElement {
  const { t } = useWording();
  return <Button onClick={() => void writeFile(api.saveReport)}>{t('menu.commands.saveReport')}</Button>;
}
