import { fitModels, type FitModel } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { isTableRole, type TableRole } from '../../src-shared/importing/column-guesses';
import { caseTitle } from '../../src-shared/project/case-title';
import { asDraft } from '../../src-shared/project/drafts';
import type { Dataset, StoredCase } from '../../src-shared/project/model';
import type { LifePart } from '../../src-shared/project/take-fit';
import { notice } from '../../src-shared/translation';
import type { Binding } from '../components/fields/binding';
import { putCase } from '../control-points/changes';
import { putDataset } from '../datasets/dataset-edits';
import { newFitOf, usualUnits } from '../datasets/new-fit';
import { ask } from '../dialogs/ask';
import { begunFrom } from '../fits/begun-from';
import { loadLog, loadLogFrom } from '../fleet/logs/loading';
import { unitsOf } from '../inputs/new-draft';
import { announce, api, currentProject, edit, flush, navigate, newId, requestFocus } from '../state';
import { useSession } from '../state/session';
import { currentView } from '../state/view';
import { currentWording } from '../state/wording';
import { ImportDialog } from './ImportDialog';
import type { Imported, ImportRequest } from './request';
import { openSource } from './table-source';

/** Runs the dialog on a file, or on one that the analyst is asked for. It changes nothing in the project, but hands a log on to be loaded. */
async function askImport(request: ImportRequest, file?: File): Promise<Imported | null> {
  const { path } = useSession.getState();
  const source = await openSource(file);
  if (!source) return null;
  const imported = await ask<Imported>(
    currentWording().t('importing.title'),
    (answer) => <ImportDialog {...{ source, request, answer }} />,
    'auto',
  );
  const wanted = path === useSession.getState().path ? imported : null;
  if (wanted?.purpose === 'log') await loadLogFrom({ handle: source.handle, name: source.name }, wanted.options);
  void api.releaseTable(source.handle);
  return wanted?.purpose === 'log' ? null : wanted;
}

function datasetOf({ purpose, draft, name = '' }: Imported, units: Units): Dataset {
  return { id: newId(), name, role: isTableRole(purpose) ? purpose : 'records', units, draft };
}

function sectionOnShow(): StoredCase | undefined {
  const view = currentView();
  const stored = view.screen === 'case' ? currentProject().cases[view.id] : undefined;
  return stored?.draft.kind === 'risk' ? stored : undefined;
}

function putInSection(section: StoredCase, { purpose, draft }: Imported): void {
  const field = purpose === 'flaw' ? 'initialFlaw' : purpose;
  const value = { ...section, draft: { ...section.draft, [field]: draft } };
  const label = { action: 'change', subject: caseTitle(section, currentWording()) } as const;
  edit({ label, changes: [{ type: 'case', id: section.id, value }] });
  requestFocus([field]);
}

/** Adds the dataset, with the fit that it is for, as one edit; goes there, and answers that case. */
function addDataset(imported: Imported, units: Units): StoredCase | undefined {
  const dataset = datasetOf(imported, units);
  const model = fitModels.find((each) => each === imported.purpose);
  const user = model && newFitOf(model, dataset, imported.fit ?? {});
  const { label, changes } = putDataset('add', dataset);
  edit({ label, changes: [...changes, ...(user ? [putCase(user)] : [])] });
  navigate(user ? { screen: 'case', id: user.id } : { screen: 'dataset', id: dataset.id });
  return user;
}

/** Imports a table as whatever the analyst says that it is. One that is dropped or pasted on the fleet is a log. */
export async function importTable(file?: File): Promise<void> {
  if (file && currentView().screen === 'fleet') return loadLog(file);
  void flush();
  const section = sectionOnShow();
  const units = section ? unitsOf(section.draft) : usualUnits();
  const imported = await askImport({ units, besideSection: section !== undefined }, file);
  if (imported?.name !== undefined) addDataset(imported, units);
  else if (imported && section) putInSection(section, imported);
}

/** Imports records for one of these fits, on behalf of the section on show or a part of it. */
export async function importForFit(among: FitModel[], part?: LifePart): Promise<void> {
  void flush();
  const section = sectionOnShow();
  const units = usualUnits();
  const imported = await askImport({ among, units });
  const fit = imported && addDataset(imported, units);
  if (fit && section) begunFrom.set(fit.id, { caseId: section.id, part });
}

export function importText(text: string): Promise<void> {
  return importTable(new File([text], currentWording().t('importing.pasted')));
}

export async function importClipboard(): Promise<void> {
  const text = await navigator.clipboard.readText().catch(() => '');
  if (text.trim()) await importText(text);
  else announce(notice('info', 'import-empty-clipboard'));
}

/** Imports a table as a new dataset of records, and answers its id. */
export async function importRecords(): Promise<string | null> {
  const units = usualUnits();
  const imported = await askImport({ purpose: 'records', units });
  if (!imported) return null;
  const dataset = datasetOf(imported, units);
  edit(putDataset('add', dataset));
  return dataset.id;
}

export async function replaceRecords(dataset: Dataset): Promise<void> {
  const imported = await askImport({ purpose: 'records', units: dataset.units, replaces: dataset.draft });
  if (imported) edit(putDataset('change', { ...dataset, draft: imported.draft }));
}

/** Imports a table in the place of an input. */
export async function importInput(role: TableRole, input: Binding, units: Units): Promise<void> {
  const replaces: Draft = asDraft(input.value);
  const imported = await askImport({ purpose: role, units, replaces });
  if (imported) input.set(imported.draft);
}
