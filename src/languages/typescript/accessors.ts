import { docSpanOf, textOf } from '../../model/comments';
import { type Edit, insert, replace } from '../../model/edit';
import { nextLineStart } from '../../model/lines';
import { withoutComments } from '../../model/patterns';
import type { Annotation, Field } from '../../model/source';
import { addMember, block, type Code, removeSpans } from '../layout';

export interface AccessorSyntax {
  isTyped: boolean;
  terminator: string;
  /** The decorators that leave the field, and their text for the setter. */
  moved: Annotation[];
  decorators: string[];
}

const VISIBILITIES = ['public', 'protected', 'private'];

/** The declaration stays in place as the backing field. Its doc comment goes to the getter, where readers look. */
export function accessorEdits(
  field: Field,
  backingName: string,
  { isTyped, terminator, moved, decorators }: AccessorSyntax,
): Edit[] {
  const { file, owner, modifiers, nameSpan } = field;
  const doc = docSpanOf(field);
  const dropped = [...modifiers].filter(([word]) => word !== 'declare').map(([, span]) => span);
  const declare = modifiers.get('declare');
  const needsAssertion =
    isTyped &&
    field.type &&
    !field.initializer &&
    !declare &&
    !/^\s*[?!]/.test(withoutComments(file.text.slice(nameSpan.end, field.end)));

  const declared = field.type?.text.replace(/("[^"]*"|'[^']*')|\/\/.*|\/\*[^]*?\*\//g, '$1');
  const type =
    declared && field.optional ? `${declared.includes('=>') ? `(${declared})` : declared} | undefined` : declared;
  const valueType = type || (field.initializer && `typeof this.${backingName}`);
  const prefix = [...VISIBILITIES, 'override'].flatMap((word) => (modifiers.has(word) ? `${word} ` : [])).join('');
  const following = file.text.slice(
    nextLineStart(file.text, field.end),
    nextLineStart(file.text, nextLineStart(file.text, field.end)),
  );
  const code: Code = [
    ...(doc ? [textOf(file, doc)] : []),
    ...block(owner, `${prefix}get ${field.name}()${isTyped && type ? `: ${type}` : ''}`, [
      `return this.${backingName}${terminator}`,
    ]),
    '',
    ...decorators,
    ...block(owner, `${prefix}set ${field.name}(value${isTyped && valueType ? `: ${valueType}` : ''})`, [
      `this.${backingName} = value${terminator}`,
    ]),
    ...(/^\s*(\}|$)/.test(following) ? [] : ['']),
  ];
  return [
    ...removeSpans(file.text, [...(doc ? [doc] : []), ...moved, ...dropped]),
    ...(isTyped ? [insert((declare ?? nameSpan).start, 'private ')] : []),
    replace(nameSpan, backingName + (needsAssertion ? '!' : '')),
    addMember(owner, code, field),
  ];
}
