import { Button, Center, Loader, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { writeFile } from '../commands/project-files';
import { api, useProject, useWording } from '../state';
import { ChaptersForm, PartsForm } from './ContentsForm';
import { CoverForm } from './CoverForm';
import { PdfPreview } from './PdfPreview';
import { previewReport, printReport, usePreview } from './preview';
import classes from './report.module.css';

const printed = (): void => usePreview.setState({ printing: false });

function PreviewPane(): ReactElement {
  const { t } = useWording();
  const { shown, making, printing } = usePreview();
  const outdated = useProject((project) => shown !== null && shown.project !== project);
  const state = making ? 'making' : outdated ? 'outdated' : 'current';
  const make = (
    <Button
      size="xs"
      variant={shown && !outdated ? 'default' : 'filled'}
      disabled={making}
      onClick={() => void previewReport()}
    >
      {t(shown ? 'desk.preview.refresh' : 'desk.preview.make')}
    </Button>
  );
  return (
    <div className={classes.preview}>
      <div className={classes.tools}>
        {make}
        <Button size="xs" variant="default" ml="auto" disabled={making} onClick={() => void printReport()}>
          {t('desk.preview.print')}
        </Button>
        <Button size="xs" variant="default" disabled={making} onClick={() => void writeFile(api.saveReport)}>
          {t('desk.preview.save')}
        </Button>
        <Button size="xs" variant="default" disabled={making} onClick={() => void writeFile(api.saveWorkbook)}>
          {t('desk.preview.workbook')}
        </Button>
      </div>
      {shown ? (
        <>
          <Text size="xs" role="status" className={classes.state} data-state={state}>
            {t(`desk.preview.${state}`)}
          </Text>
          <PdfPreview bytes={shown.bytes} print={printing ? printed : undefined} />
        </>
      ) : (
        <Center flex={1} p="md">
          <Stack align="center" gap="xs">
            {making && <Loader size="sm" />}
            <Text size="sm" c="dimmed" ta="center">
              {t(making ? 'desk.preview.making' : 'desk.preview.none')}
            </Text>
          </Stack>
        </Center>
      )}
    </div>
  );
}

export function DraftTab(): ReactElement {
  return (
    <div className={classes.draft}>
      <div className={classes.form}>
        <CoverForm />
        <PartsForm />
        <ChaptersForm />
      </div>
      <PreviewPane />
    </div>
  );
}
