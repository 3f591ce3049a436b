import { caseJsonSchema } from '../../library/case-schema';
import { print } from '../terminal';

export function schema(): void {
  print(JSON.stringify(caseJsonSchema(), null, 2));
}
