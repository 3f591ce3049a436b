import type { ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import { crossingTable } from '../../src-shared/results/risk-tables';
import { WordedTableView } from '../components/WordedTableView';
import { useWording } from '../state';
import { markTime } from '../state/navigation';

export function LimitsTab({ result }: { result: RiskResult }): ReactElement {
  return <WordedTableView table={crossingTable(result, useWording())} markTime={markTime} />;
}
