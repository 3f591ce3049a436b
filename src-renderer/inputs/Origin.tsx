import { Anchor, Button, Group, Text } from '@mantine/core';
import { IconChartDots, IconFileImport } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Json } from '../../src-engine/input/draft';
import { sourceSchema } from '../../src-engine/input/fields';
import { caseName } from '../../src-shared/project/control-points';
import { asDraft } from '../../src-shared/project/drafts';
import { ABSENT_FIT } from '../../src-shared/project/outdated';
import { originIn } from '../../src-shared/project/ties';
import { takeNewValues } from '../fits/new-values';
import { navigate, useProject, useWording } from '../state';
import { changedFitOf } from './fit-origin';
import classes from './inputs.module.css';

/** The fit that a value was taken from, if any, and whether the value still is that fit's. */
export function FitOrigin({ source }: { source: Json | undefined }): ReactElement | null {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const [taking, setTaking] = useState(false);
  const origin = originIn(source);
  if (!origin) return null;
  const fit = Object.values(project.cases).find(({ id }) => id === origin.caseId);
  const changed = changedFitOf(source, project);
  const take = (fitId: string): void => {
    setTaking(true);
    void takeNewValues(fitId).finally(() => setTaking(false));
  };
  return (
    <div className={classes.notice} data-outdated={changed && true}>
      <Group gap={6} wrap="nowrap" align="flex-start">
        <IconChartDots size={14} className={classes.noticeIcon} />
        {fit ? (
          <Anchor
            component="button"
            size="xs"
            fw={600}
            ta="left"
            onClick={() => navigate({ screen: 'case', id: fit.id })}
          >
            {t('inputs.origin.fit', { name: caseName(fit) })}
          </Anchor>
        ) : (
          <Text size="xs" fw={600}>
            {t('inputs.origin.fit', { name: origin.name })}
          </Text>
        )}
      </Group>
      {origin.cut && <Text size="xs">{t(`inputs.origin.${origin.cut}`)}</Text>}
      {changed && <Text size="xs">{t('inputs.origin.outdated', { name: changed.fitName })}</Text>}
      {changed?.fitId === ABSENT_FIT && <Text size="xs">{t('messages.fit-missing')}</Text>}
      {changed && changed.fitId !== ABSENT_FIT && (
        <Button size="compact-xs" loading={taking} onClick={() => take(changed.fitId)}>
          {t('inputs.origin.take')}
        </Button>
      )}
    </div>
  );
}

/** The file that the values were imported from, if any. */
export function FileOrigin({ source }: { source: Json | undefined }): ReactElement | null {
  const { t, language } = useWording();
  const file = sourceSchema.shape.file.safeParse(asDraft(source).file).data;
  if (!file) return null;
  const moment = new Date(file.importedAt);
  const date = Number.isNaN(moment.getTime())
    ? file.importedAt
    : moment.toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' });
  return (
    <div className={classes.notice}>
      <Group gap={6} wrap="nowrap" align="flex-start">
        <IconFileImport size={14} className={classes.noticeIcon} />
        <Text size="xs" fw={600}>
          {file.name}
        </Text>
      </Group>
      <Text size="xs">{t(file.edited ? 'inputs.origin.fileEdited' : 'inputs.origin.file', { date })}</Text>
      <Text fz={11} c="dimmed">
        {t('inputs.origin.hash', { hash: file.hash })}
      </Text>
    </div>
  );
}
