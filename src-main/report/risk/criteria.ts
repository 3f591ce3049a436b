import { criteriaSchema, type Criteria } from '../../../src-engine/risk/criteria';
import type { Settings } from '../../../src-shared/project/model';
import type { Wording } from '../../../src-shared/translation';
import { levelText } from '../../../src-shared/results/verdict';
import { note, type Block } from '../blocks';

function criteriaTable({ levels, sfpof, cumulative }: Criteria, wording: Wording): Block {
  const { t } = wording;
  const bands = [
    ['E', t('report.criteria.below', { limit: levels.D })],
    ['D', t('report.criteria.between', { from: levels.D, to: levels.C })],
    ['C', t('report.criteria.between', { from: levels.C, to: levels.B })],
    ['B', t('report.criteria.between', { from: levels.B, to: levels.A })],
    ['A', t('report.criteria.atLeast', { limit: levels.A })],
  ] as const;
  return {
    type: 'table',
    caption: t('report.criteria.caption'),
    columns: [t('report.quantity'), t('report.criteria.range'), t('report.verdict.title')].map((title) => ({ title })),
    rows: [
      ...bands.map(([level, range], i) => [i === 0 ? t('report.lambdaPerHour') : '', range, levelText(level, wording)]),
      [t('fields.sfpof'), t('report.criteria.upTo', { limit: sfpof.acceptable }), t('ratings.acceptable')],
      ['', t('report.criteria.aboveUpTo', { from: sfpof.acceptable, to: sfpof.unacceptable }), t('ratings.marginal')],
      ['', t('report.criteria.above', { limit: sfpof.unacceptable }), t('ratings.unacceptable')],
      [t('quantities.cumulative'), t('report.criteria.above', { limit: cumulative }), t('report.criteria.inspect')],
    ],
  };
}

export function projectCriteria(settings: Settings, wording: Wording): Block[] {
  const criteria = criteriaSchema.safeParse(settings.criteria).data;
  if (!criteria) return [{ type: 'paragraph', text: wording.t('report.criteria.unfinished') }];
  const { t } = wording;
  const origins = (['levels', 'sfpof', 'cumulative'] as const).map((name) => t(`shell.settings.origins.${name}`));
  return [
    criteriaTable(criteria, wording),
    { type: 'paragraph', text: t(`report.criteria.scopes.${criteria.sfpof.appliesTo ?? 'location'}`) },
    note(t('report.criteria.note')),
    ...origins.map(note),
  ];
}
