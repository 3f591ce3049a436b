import { Button } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { FitModel } from '../../src-engine/fitting/schema';
import type { Role } from '../../src-engine/risk/roles';
import type { LifePart } from '../../src-shared/project/take-fit';
import { importForFit } from '../import/imports';
import { useWording } from '../state';
import classes from './inputs.module.css';

/** The fits that give each distribution, the usual one first. */
const fitsFor: Partial<Record<Role, FitModel[]>> = {
  flaw: ['weibull', 'lognormal', 'initial-flaw'],
  toughness: ['normal'],
  maxStress: ['gumbel', 'peak-stress'],
  pod: ['pod-hit-miss', 'pod-signal'],
};

/** The way from a section's input to a fit of the records that it comes from. */
export function FitButton({ role, part }: { role: Role; part?: LifePart }): ReactElement | null {
  const { t } = useWording();
  const models = fitsFor[role];
  if (!models) return null;
  return (
    <Button
      size="compact-xs"
      variant="default"
      className={classes.importButton}
      leftSection={<IconFileImport size={13} />}
      onClick={() => void importForFit(models, part)}
    >
      {t('importing.openFit')}
    </Button>
  );
}
