// Names a field's set-only accessor, and its parameter.
import { compareText, groupBy, perRecord, unique } from '../../../model/collections';
import { capitalize, isReservedWord, wordPattern } from '../../../model/names';
import type { ClassModel, Field } from '../../../model/source';
import type { StepContext } from '../../shared/step';

const withoutUnderscores = (name: string): string => name.replace(/^_+(?=[^\d_])/, '');

const proposeSetterName = (fieldName: string): string => `injected${capitalize(withoutUnderscores(fieldName))}`;

/** `injectedPort` for `port` or `_port`. Where a class has both, or that name is taken, a number follows. */
export function chooseSetterName(field: Field, context: StepContext): string {
  const relatives = context.project.hierarchy.relatives(field.owner).map(namesInClass(context));
  const isMember = (name: string): boolean => relatives.some(({ members }) => members.has(name));
  const listFieldsPreferring = (name: string): string[] =>
    unique(relatives.filter(({ injected }) => injected.has(name)).flatMap(({ injected }) => injected.get(name) ?? []));

  const preferred = proposeSetterName(field.name);
  const rivals = listFieldsPreferring(preferred).sort((a, b) => a.length - b.length || compareText(b, a));
  const free = isMember(preferred) ? [] : [preferred];
  for (let number = 2; free.length < rivals.length; number++) {
    const name = `${preferred}${number}`;
    if (!isMember(name) && listFieldsPreferring(name).length === 0) free.push(name);
  }
  return free[rivals.indexOf(field.name)] ?? preferred;
}

const namesInClass = perRecord(({ injections }: StepContext) =>
  perRecord((owner: ClassModel) => ({
    members: new Set([...owner.fields, ...owner.methods].map(({ name }) => name)),
    /** The injected fields, by the name that their setters prefer. */
    injected: groupBy(
      injections.inClass(owner).map(({ field }) => field.name),
      proposeSetterName,
    ),
  })),
);

export function chooseParameterName({ name, type, literalType }: Field): string {
  const plain = withoutUnderscores(name);
  // In `fs: typeof fs`, the type would mean the parameter itself.
  const isInType = wordPattern(plain).test(literalType ?? type?.text ?? '');
  return isReservedWord(plain) || isInType ? 'value' : plain;
}
