// Knows that `@Bean Supplier<String> lookup() { return () -> users.find(); }` reads nothing until the bean is called.
import { wordInCode } from '../../model/comments';
import { listedSupertypes, typesWithin } from '../../model/declarations';
import { simpleName } from '../../model/names';
import { compact } from '../../model/patterns';
import type { Field, Method, Span } from '../../model/source';
import type { Project } from '../../project/project';

/** Any library may be handed one of these, and call it, as `Optional.orElseGet` does. */
const JDK_FUNCTIONS = /^(Supplier|(Bi)?(Function|Consumer|Predicate)|(Unary|Binary)Operator|Runnable|Callable)$/;

/** Their libraries call these methods only after the start, which is not so for a `WebSecurityCustomizer`. */
const CALLED_AFTER_START = new Map([
  ['ApplicationRunner', 'run'],
  ['AuditorAware', 'getCurrentAuditor'],
  ['CommandLineRunner', 'run'],
  ['HealthIndicator', 'health'],
  ['UserDetailsService', 'loadUserByUsername'],
]);

/** A producer that only returns a lambda, or an anonymous class that does as little. */
export interface LambdaBean {
  producer: Method;
  /** The methods through which it is called. */
  methodNames: string[];
  /** Its types, if one of them is a function of the JDK's. Then code need not call it to run it. */
  functionTypes: string[];
}

export function readLambdaBean(producer: Method, { names, hierarchy }: Project): LambdaBean | undefined {
  const { returnType } = producer;
  if (!returnType || !onlyReturnsLambda(producer)) return undefined;
  const declaration = names.resolveClass(returnType.name, producer);
  if (declaration && declaration.kind !== 'interface') return undefined;
  const ownTypes = declaration ? [declaration, ...hierarchy.ancestors(declaration)] : [];
  const libraryTypes = (declaration ? hierarchy.unseen(declaration) : [returnType]).map(({ name }) => simpleName(name));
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
  const value = compact(exit.valueText ?? '');
  return /^([\w$]+|\([^()]*\))->/.test(value) || (/^new [^()]+\(\)\{/.test(value) && endsInIdleClass(producer, exit));
}

/** Whether the statement ends in an anonymous class of the producer's type that runs nothing as it is made and injected. */
function endsInIdleClass({ file, returnType }: Method, statement: Span): boolean {
  const created = file.classes.find(
    ({ bodySpan }) => statement.start < bodySpan.start && bodySpan.end <= statement.end,
  );
  if (!created || compact(file.text.slice(created.bodySpan.end, statement.end)) !== ';') return false;
  const isIdle = ({ kind, annotations }: Method): boolean =>
    kind === 'method' && annotations.every(({ name }) => name === 'Override');
  return (
    listedSupertypes(created).every(({ name }) => name === returnType?.name) &&
    created.fields.length === 0 &&
    created.methods.every(isIdle)
  );
}

/** Whether the method calls the bean, or gets at a function that may be the bean, in one of `fieldsUsed` or otherwise. */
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
  // `this.lookup = lookup;` only keeps it.
  if (body.calls.length === 0) return functions.some(({ name }) => !body.writes.has(name));
  return functions.length > 0 || functionTypes.some((name) => wordInCode(method.file, name, method).length > 0);
}
