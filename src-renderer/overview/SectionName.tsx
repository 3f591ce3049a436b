import { Anchor, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { caseTitle } from '../../src-shared/project/case-title';
import { isLeftOut, sectionLabel } from '../../src-shared/project/control-points';
import { StateText } from '../cases/StateText';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { navigate, useWording } from '../state';
import { useAssessment } from '../state/session';
import classes from './overview.module.css';
import type { SectionRow } from './rows';

/** The links to a row's control point and section, over the marks on its result. */
export function SectionName({ row: { point, stored, leads } }: { row: SectionRow }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { id } = stored;
  const several = point.sections.length > 1;
  const title = caseTitle(stored, wording);
  const section = sectionLabel(stored);
  const { summary } = useAssessment(id);
  const planned = summary?.kind === 'risk' && Boolean(summary.plan?.times.length);
  const open = (): void => navigate({ screen: 'case', id });
  return (
    <div className={classes.name} data-later={!leads}>
      <Group gap={6} wrap="nowrap">
        {leads && (
          <Anchor
            component="button"
            inherit
            fw={600}
            truncate
            title={point.name}
            onClick={several ? () => navigate({ screen: 'controlPoint', id }) : open}
          >
            {point.name || t('titles.untitled')}
          </Anchor>
        )}
        {(several || section) && (
          <Anchor component="button" inherit truncate flex="none" maw="60%" aria-label={title} onClick={open}>
            {section ? t('aircraft.section', { section }) : title}
          </Anchor>
        )}
      </Group>
      <Group gap={4} wrap="nowrap" className={classes.note}>
        <StateText caseId={id} />
        {leads && isLeftOut(point) && (
          <Text span inherit fw={500} c="var(--caution)">
            {t('aircraft.leftOut')}
          </Text>
        )}
        {planned && (
          <Text span inherit fw={500} c="var(--caution)">
            {t('plan.notAdopted')}
          </Text>
        )}
        <ProvenanceFlag caseId={id} />
      </Group>
    </div>
  );
}
