// Builds the parts of a method's model that both languages share.
import type { Body } from '../model/body';
import { perRecord } from '../model/collections';
import type { ClassModel, Method, Span } from '../model/source';

/** One function for all methods of a language: a closure for each would double their size. */
export function createLazyBodyReader(read: (method: Method) => Body | undefined): Method['body'] {
  const bodyOf = perRecord(read);
  return function (this: Method) {
    return this.bodySpan || this.kind === 'initializer' ? bodyOf(this) : undefined;
  };
}

/** An instance block, which has a `bodySpan`, or the expression that initializes a field. */
export function createInitializer(
  owner: ClassModel,
  span: Span,
  body: Method['body'],
  { name = '', bodySpan }: { name?: string; bodySpan?: Span } = {},
): Method {
  return {
    start: span.start,
    end: span.end,
    annotations: [],
    modifiers: new Map(),
    file: owner.file,
    owner,
    kind: 'initializer',
    name,
    nameSpan: span,
    typeParameters: [],
    parameters: [],
    parametersSpan: span,
    returnType: undefined,
    bodySpan,
    body,
  };
}
