import { createExample, createProject } from '../../project/create';
import { tell, wording } from '../terminal';

export function create(file: string, { example }: { example?: boolean }): void {
  if (example) createExample(file);
  else createProject(file);
  tell(wording.t('cli.created', { file }));
}
