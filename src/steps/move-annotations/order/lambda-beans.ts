// Recognises the `@Bean` methods whose code runs only when the bean is called, and not when it is created:
//
//     @Bean Supplier<User> lookup() { return () -> users.find(); }
import { findWordInCode } from '../../../model/comments';
import { listedSupertypes, typesWithin } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import { compactCode } from '../../../model/patterns';
import type { Field, Method, Span } from '../../../model/source';
import type { Project } from '../../../project/project';

/** Code can run one of these without a call of its own, by passing it on: `optional.orElseGet(lookup)`. */
const JDK_FUNCTIONS = /^(Supplier|(Bi)?(Function|Consumer|Predicate)|(Unary|Binary)Operator|Runnable|Callable)$/;

/**
 * Interfaces of libraries, each with a method that its library calls only after the beans are injected. Others, such as
 * `WebSecurityCustomizer`, are called while beans are created, and so do not belong here.
 */
const CALLED_AFTER_START = new Map([
  ['ApplicationRunner', 'run'],
  ['AuditorAware', 'getCurrentAuditor'],
  ['CommandLineRunner', 'run'],
  ['HealthIndicator', 'health'],
  ['UserDetailsService', 'loadUserByUsername'],
]);

/** A producer that only returns a lambda, or an anonymous class with nothing but plain methods. */
export interface LambdaBean {
  producer: Method;
  /** The names of the methods through which the bean is called. */
  methodNames: string[];
  /** The names of the bean's types if one of them is among `JDK_FUNCTIONS`, and otherwise empty. */
  functionTypes: string[];
}

export function readLambdaBean(producer: Method, { names, hierarchy }: Project): LambdaBean | undefined {
  const { returnType } = producer;
  if (!returnType || !onlyReturnsLambda(producer)) return undefined;
  const declaration = names.resolveClass(returnType.name, producer);
  if (declaration && declaration.kind !== 'interface') return undefined;
  const ownTypes = declaration ? [declaration, ...hierarchy.ancestors(declaration)] : [];
  const libraryTypes = (declaration ? hierarchy.listUnseenSupertypes(declaration) : [returnType]).map(({ name }) =>
    simpleName(name),
  );
  if (!libraryTypes.every((name) => JDK_FUNCTIONS.test(name) || CALLED_AFTER_START.has(name))) return undefined;
  const isFunction = libraryTypes.some((name) => JDK_FUNCTIONS.test(name));
  return {
    producer,
    methodNames: [
      ...ownTypes.flatMap(({ methods }) => methods.map(({ name }) => name)),
      ...libraryTypes.flatMap((name) => CALLED_AFTER_START.get(name) ?? []),
    ],
    functionTypes: isFunction ? [...ownTypes.map(({ name }) => name), ...libraryTypes] : [],
  };
}

function onlyReturnsLambda(producer: Method): boolean {
  const body = producer.body();
  const [statement, second] = body?.statements ?? [];
  const [exit] = body?.returns ?? [];
  if (second || !exit || exit.start !== statement?.start) return false;
  const value = compactCode(exit.valueText ?? '');
  const isLambda = /^([\w$]+|\([^()]*\))->/.test(value);
  const isAnonymousClass = /^new [^()]+\(\)\{/.test(value);
  return isLambda || (isAnonymousClass && endsInIdleClass(producer, exit));
}

/**
 * Whether the statement ends in an anonymous class of the producer's type that runs no code when it is created and
 * injected. It has no fields, no initializers, and no annotations other than `@Override`:
 *
 *     return new Runnable() { @Override public void run() { users.load(); } };
 */
function endsInIdleClass({ file, returnType }: Method, statement: Span): boolean {
  const created = file.classes.find(
    ({ bodySpan }) => statement.start < bodySpan.start && bodySpan.end <= statement.end,
  );
  if (!created || compactCode(file.text.slice(created.bodySpan.end, statement.end)) !== ';') return false;
  const isIdle = ({ kind, annotations }: Method): boolean =>
    kind === 'method' && annotations.every(({ name }) => name === 'Override');
  return (
    listedSupertypes(created).every(({ name }) => name === returnType?.name) &&
    created.fields.length === 0 &&
    created.methods.every(isIdle)
  );
}

/**
 * Whether the method calls the bean, or uses a function that may be the bean. `fieldsUsed` are the fields that the
 * method uses.
 */
export function mayCallLambdaBean(
  { methodNames, functionTypes }: LambdaBean,
  method: Method,
  fieldsUsed: Field[],
): boolean {
  const body = method.body();
  if (!body) return false;
  if (body.calls.some(({ name }) => methodNames.includes(name))) return true;
  const functions = fieldsUsed.filter(({ type }) =>
    typesWithin(type).some(({ name }) => functionTypes.includes(simpleName(name))),
  );
  // A method such as `void setLookup(Supplier<User> lookup) { this.lookup = lookup; }` only stores the function.
  if (body.calls.length === 0) return functions.some(({ name }) => !body.writes.has(name));
  return functions.length > 0 || functionTypes.some((name) => findWordInCode(method.file, name, method).length > 0);
}
