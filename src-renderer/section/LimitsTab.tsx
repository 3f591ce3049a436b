import { Anchor, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { levelOf } from '../../src-engine/risk/criteria';
import type { Crossing, RiskResult } from '../../src-engine/risk/result';
import { levelText, ownLimits } from '../../src-shared/results/verdict';
import { DataTable, type Column } from '../components/DataTable';
import { useWording } from '../state';
import { markTime } from '../state/navigation';

export function LimitsTab({ result }: { result: RiskResult }): ReactElement {
  const wording = useWording();
  const { t, format } = wording;
  const { criteria, crossings, serviceLife } = result;

  const meaning = ({ quantity, limit }: Crossing): string => {
    if (quantity === 'lambda') return levelText(levelOf(limit, criteria), wording);
    if (quantity === 'cumulative') return t('shell.limits.inspect');
    return t(limit === ownLimits(result).acceptable ? 'shell.limits.marginal' : 'shell.limits.unacceptable');
  };

  const reached = ({ time }: Crossing): ReactElement =>
    time === null ? (
      <Text span inherit c="dimmed">
        {t('verdict.notReached')}
      </Text>
    ) : (
      <Anchor component="button" inherit fw={600} title={t('shell.limits.mark')} onClick={() => markTime(time)}>
        {format.hours(time)}
      </Anchor>
    );

  const columns: Column<Crossing>[] = [
    { title: t('shell.columns.quantity'), cell: ({ quantity }) => t(`quantities.${quantity}`) },
    { title: t('shell.columns.limit'), numeric: true, cell: ({ limit }) => format.limit(limit) },
    { title: t('shell.columns.beyond'), cell: meaning },
    { title: t('shell.columns.reachedAt'), numeric: true, cell: reached },
  ];
  return (
    <>
      <DataTable label={t('shell.tabs.limits')} columns={columns} rows={crossings} />
      <Text size="xs" c="dimmed" m={8}>
        {t('shell.limits.horizon', { serviceLife })}
      </Text>
    </>
  );
}
