// Knows that `@Bean Supplier<String> lookup() { return () -> users.find(); }` reads nothing until the bean is called.
import { perRecord } from '../../model/collections';
import { wordInCode } from '../../model/comments';
import { typesWithin } from '../../model/declarations';
import { simpleName } from '../../model/names';
import { compact } from '../../model/patterns';
import type { Field, Method } from '../../model/source';
import type { Project } from '../../project/project';

/** No library calls a bean of these types while beans are created, as it does a `WebSecurityCustomizer`. */
const CALLED_AFTER_START =
  /^(Supplier|(Bi)?(Function|Consumer|Predicate)|(Unary|Binary)Operator|Runnable|Callable|(CommandLine|Application)Runner|UserDetailsService|AuditorAware|HealthIndicator)$/;

const LAMBDA = /^([\w$]+|\([^()]*\))->/;

export function onlyReturnsIdleLambda(producer: Method, { names, hierarchy }: Project): boolean {
  const body = producer.body();
  const [statement, second] = body?.statements ?? [];
  const [exit] = body?.returns ?? [];
  if (!producer.returnType || second || !exit || exit.start !== statement?.start) return false;
  if (!LAMBDA.test(compact(exit.valueText ?? ''))) return false;
  const declaration = names.resolveClass(producer.returnType.name, producer);
  const libraryTypes = declaration ? hierarchy.unseen(declaration) : [producer.returnType];
  return libraryTypes.every(({ name }) => CALLED_AFTER_START.test(simpleName(name)));
}

/** Whether the method gets at a value of the lambda's type: in one of the fields that it uses, or otherwise. */
export function mayCallLambdaOf(producer: Method, method: Method, fieldsUsed: Field[], project: Project): boolean {
  const body = method.body();
  if (!body) return false;
  const typeNames = listTypeNames(project)(producer);
  const holdsLambda = ({ type }: Field): boolean =>
    typesWithin(type).some(({ name }) => typeNames.includes(simpleName(name)));
  // `this.lookup = lookup;` only keeps it.
  if (body.calls.length === 0) return fieldsUsed.some((field) => holdsLambda(field) && !body.writes.has(field.name));
  return fieldsUsed.some(holdsLambda) || typeNames.some((name) => wordInCode(method.file, name, method).length > 0);
}

const listTypeNames = perRecord(({ names, hierarchy }: Project) =>
  perRecord((producer: Method): string[] => {
    const written = producer.returnType?.name ?? '';
    const declaration = names.resolveClass(written, producer);
    return [simpleName(written), ...(declaration ? hierarchy.supertypeNames(declaration) : [])];
  }),
);
