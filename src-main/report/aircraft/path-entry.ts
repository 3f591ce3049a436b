import { sectionLabel } from '../../../src-shared/project/control-points';
import type { Wording } from '../../../src-shared/translation';
import type { WholePath } from '../../jobs/whole-paths';
import type { ReportCase } from '../input';

/** A whole path as a chapter of the report. Its `stored` case holds only the names to print. */
export function pathEntry({ point, ...path }: WholePath, { t }: Wording): ReportCase {
  const name = t('aircraft.pathOf', { name: point.name });
  const sections = point.sections.map((stored) => ({ section: sectionLabel(stored) }));
  return { ...path, stored: { id: point.key, position: 0, draft: { kind: 'path', name, sections } } };
}
