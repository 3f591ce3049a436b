import { isDraft, valueAt } from '../../src-engine/input/draft';
import { pictureSchema } from '../../src-engine/input/fields';
import type { FieldPath } from '../../src-engine/messages/message';
import { supplementMessages } from '../../src-engine/risk/supplements';
import { palettes } from '../../src-shared/charts/palette';
import { caseTitle } from '../../src-shared/project/case-title';
import type { StoredCase } from '../../src-shared/project/model';
import { entryOf, entryTitle, isNamedList } from '../../src-shared/fields/entries';
import { flaggedInputs } from '../../src-shared/project/provenance';
import type { Wording } from '../../src-shared/translation';
import { heading, leadIn, paragraphs, type Block, type Chapter } from './blocks';
import type { ReportCase } from './input';
import { reportOn } from './kinds';
import { messageTable } from './messages';

/** An input's name, with a section of a path or an inspection method called by its own name and not by its row. */
function inputName(path: FieldPath, { draft }: StoredCase, wording: Wording): string {
  const row = path.findIndex((step) => typeof step === 'number');
  const entry = row < 0 ? undefined : valueAt(draft, path.slice(0, row + 1));
  const list = path[row - 1];
  if (isNamedList(list)) {
    // Events may be hundreds, so their list is named once.
    const owner = list === 'configurations' ? entryTitle(entryOf(list, entry), wording) : wording.field([list]);
    return `${owner}, ${wording.field(path.slice(row + 1))}`;
  }
  const { name, section } = isDraft(entry) ? entry : {};
  const own = typeof section === 'string' && section ? `${wording.t('fields.section')} ${section}` : name;
  if (typeof own !== 'string' || !own) return wording.field(path);
  return [own, wording.field(path.slice(row + 1))].filter(Boolean).join(', ');
}

function flagNotice({ input, stored }: ReportCase, wording: Wording): Block[] {
  const { t } = wording;
  const lines = [
    ...new Set(
      flaggedInputs(input).map(({ path, status }) =>
        t('report.flagged.input', { input: inputName(path, stored, wording), status: t(`statuses.${status}`) }),
      ),
    ),
  ];
  if (lines.length === 0) return [];
  return [
    {
      type: 'callout',
      title: t('report.flagged.title'),
      lines: [...lines, t('report.flagged.text')],
      colour: palettes.print.muted,
    },
  ];
}

export function staleNotice(cases: ReportCase[], wording: Wording): Block[] {
  const { t } = wording;
  const lines = cases.flatMap(({ stored, outdated = [] }) =>
    outdated.map(({ fitName }) => t('report.stale.line', { title: caseTitle(stored, wording), fit: fitName })),
  );
  if (lines.length === 0) return [];
  return [{ type: 'callout', title: t('report.stale.title'), lines, colour: palettes.print.ratings.marginal }];
}

export function caseChapter(entry: ReportCase, wording: Wording): Chapter {
  const { t } = wording;
  const { stored, input, result, problems } = entry;
  const remarks = paragraphs(input.remarks);
  const body: Block[] = result
    ? [
        ...staleNotice([entry], wording),
        ...flagNotice(entry, wording),
        ...reportOn(result.kind).chapter(entry, result, wording),
        heading(2, t('report.messages.title')),
        messageTable([...problems, ...result.messages, ...supplementMessages(result)], wording),
      ]
    : [leadIn(t('report.incomplete.text')), messageTable(problems, wording)];
  const title = caseTitle(stored, wording);
  const picture = pictureSchema.safeParse(input.picture).data;
  const blocks: Block[] = [
    ...paragraphs(input.description),
    ...(picture
      ? [{ type: 'picture', picture, caption: t('document.picture', { title, name: picture.name }) } as const]
      : []),
    ...body,
    ...(remarks.length > 0 ? [heading(2, t('fields.remarks')), ...remarks] : []),
  ];
  return { title, isCase: true, blocks };
}
