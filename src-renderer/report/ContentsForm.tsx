import { Checkbox, Text, Title } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import { caseTitle } from '../../src-shared/project/case-title';
import { reportParts } from '../../src-shared/project/report-settings';
import { toggled } from '../components/toggled';
import { currentProject, useProject, useWording } from '../state';
import { branches, casesOfBranch } from '../state/branches';
import { useControlPoints } from '../state/control-points';
import { changeReport } from './change-report';
import classes from './report.module.css';

export function PartsForm(): ReactElement {
  const { t } = useWording();
  const omitted = useProject(({ settings }) => settings.report?.omittedParts) ?? [];
  return (
    <section className={classes.group}>
      <Title order={2}>{t('desk.contents.heading')}</Title>
      <Text size="xs" c="dimmed">
        {t('desk.contents.always')}
      </Text>
      <div className={classes.parts}>
        {reportParts.map((part) => (
          <Checkbox
            key={part}
            size="xs"
            label={t(`desk.parts.${part}`)}
            checked={!omitted.includes(part)}
            onChange={() => changeReport({ omittedParts: toggled(omitted, part) }, t('desk.contents.subject'))}
          />
        ))}
      </div>
    </section>
  );
}

export function ChaptersForm(): ReactElement | null {
  const wording = useWording();
  const { t } = wording;
  const points = useControlPoints();
  const cases = useMemo(
    () => [
      ...points.flatMap(({ sections }) => sections),
      ...branches.flatMap((branch) => casesOfBranch(branch, currentProject())),
    ],
    [points],
  );
  const listed = new Set(useProject(({ settings }) => settings.report?.omittedCases));
  if (cases.length === 0) return null;

  const ids = cases.map(({ id }) => id);
  const omitted = ids.filter((id) => listed.has(id));
  const omit = (omittedCases: string[]): void => changeReport({ omittedCases }, t('desk.contents.subject'));
  return (
    <section className={classes.group}>
      <Title order={2}>{t('desk.contents.chapters')}</Title>
      <Text size="xs" c="dimmed">
        {t('desk.contents.stillListed')}
      </Text>
      <Checkbox
        size="xs"
        fw={600}
        label={t('desk.contents.all')}
        checked={omitted.length === 0}
        indeterminate={omitted.length > 0 && omitted.length < ids.length}
        onChange={() => omit(omitted.length === 0 ? ids : [])}
      />
      {cases.map((stored) => (
        <Checkbox
          key={stored.id}
          size="xs"
          label={caseTitle(stored, wording)}
          checked={!listed.has(stored.id)}
          onChange={() => omit(toggled(omitted, stored.id))}
        />
      ))}
    </section>
  );
}
