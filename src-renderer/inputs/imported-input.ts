import { asDraft } from '../../src-shared/project/drafts';
import { editedSource } from '../../src-shared/project/provenance';
import { bind, type Binding } from '../components/fields/binding';

/** The same place, where any change to an imported table also records that it is no longer the file's. */
export function markingEdits(input: Binding): Binding {
  const before = asDraft(input.value);
  if (!('file' in asDraft(before.source))) return input;
  return bind({
    draft: before,
    problems: input.problems.map((problem) => ({ ...problem, path: problem.path?.slice(input.depth) })),
    mountedAt: input.path,
    schema: input.schema,
    units: input.units,
    readOnly: input.readOnly,
    save: (after, typedAt) => {
      const marked = after.points === before.points ? after : { ...after, source: editedSource(asDraft(after.source)) };
      if (typedAt === undefined) input.set(marked);
      else input.type(marked, [typedAt]);
    },
  });
}
