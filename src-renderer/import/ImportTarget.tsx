import { useWindowEvent } from '@mantine/hooks';
import { useState, type ReactElement } from 'react';
import { notice } from '../../src-shared/translation';
import { dialogIsOpen } from '../dialogs/ask';
import { announce, useWording } from '../state';
import { useSession } from '../state/session';
import classes from './import.module.css';
import { importTable, importText } from './imports';

const carriesFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

/** Makes the whole window take a dropped file, and a table that is pasted outside any field. */
export function ImportTarget(): ReactElement | null {
  const { t } = useWording();
  const projectIsOpen = useSession(({ path }) => path !== null);
  /** How many nested elements the dragged file has entered and not left. */
  const [depth, setDepth] = useState(0);

  useWindowEvent('dragenter', (event) => carriesFiles(event) && setDepth((before) => before + 1));
  useWindowEvent('dragleave', (event) => carriesFiles(event) && setDepth((before) => Math.max(0, before - 1)));
  // Left to itself, the browser would leave the page to show the file.
  useWindowEvent('dragover', (event) => carriesFiles(event) && event.preventDefault());
  useWindowEvent('drop', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    setDepth(0);
    if (dialogIsOpen()) return;
    const files = event.dataTransfer?.files;
    if (!projectIsOpen) announce(notice('info', 'import-needs-project'));
    else if (files?.length === 1) void importTable(files[0]);
    else announce(notice('info', 'import-one-file'));
  });
  useWindowEvent('paste', ({ target, clipboardData, defaultPrevented }) => {
    const inField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (inField || defaultPrevented || !projectIsOpen || dialogIsOpen()) return;
    const text = clipboardData?.getData('text/plain') ?? '';
    if (/[\r\n]/.test(text.trim())) void importText(text);
  });

  return depth > 0 && projectIsOpen && !dialogIsOpen() ? (
    <div className={classes.drop}>{t('importing.drop')}</div>
  ) : null;
}
