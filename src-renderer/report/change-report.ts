import type { ReportSettings } from '../../src-shared/project/report-settings';
import { changeSettings } from '../settings/change-settings';
import { currentProject } from '../state';

/** `typedAt` names the field of a keystroke, so that a run of them is undone together. */
export function changeReport(fields: ReportSettings, subject: string, typedAt?: string): void {
  const report = { ...currentProject().settings.report, ...fields };
  changeSettings({ report }, subject, typedAt && `report.${typedAt}`);
}
