// Sorts the places where Java code names a class by what they mean for its constructor.
import { perRecord, unique } from '../../../model/collections';
import { classAt } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel } from '../../../model/source';
import type { Project } from '../../../project/project';
import { isLiteralKeptInProject, isOwnConstructingMethod } from './class-literals';
import { findWordUses, type WordUse } from './word-uses';

export interface ClassUses {
  /** A sentence on the first place that does or may call the constructor. */
  construction?: string;
  /** Whether the class is handed to a container, as in `@Import(Shop.class)` or `bind(Shop.class)`. */
  isRegistered: boolean;
}

/** Calls and annotations that have a container construct the class which they are given. */
const REGISTERING_CALLS =
  /^(AnnotationConfig\w*Context|SpringApplication(Builder)?|register(Bean)?|createBean|with(UserConfiguration|Bean)|Import(AutoConfiguration)?|ContextConfiguration|SpringBootTest|SpringJUnit(Web)?Config|Web(Mvc|Flux)Test|bind|to|toProvider|getInstance|getProvider|ImplementedBy|ProvidedBy)$/;

/** Calls and annotations that take a class without constructing it, as `getLogger(Shop.class)` does. */
const NON_CONSTRUCTING_CALLS =
  /^(get(Logger|Log|Bean\w*|AnnotationsByType)|\w*[mM]ock(Bean|itoBean|Static)?|(Mockito)?SpyBean|ConditionalOn\w+|AutoConfigur(ation|e\w+)|ComponentScan|Filter|SpringBootApplication|\w*ControllerAdvice|linkTo|methodOn|isInstanceOf|instanceOf|assertInstanceOf|(has|doesNotHave)\w*Bean|any|eq|isA|equals|synchronized|expose|requireBinding|requestStaticInjection|new(Set|Optional)Binder)$/;

/**
 * Calls that only ask about the class. `Shop.class.getName()` is not among them, because many libraries construct a
 * class from its name.
 */
const QUERIES_ON_CLASS =
  /^\.class\.(getSimpleName|getResource\w*|getClassLoader|getPackage\w*|isInstance|isAssignableFrom|cast|equals|get(Declared)?(Method|Field)s?|getAnnotation)\(/;

export const findClassUses = (owner: ClassModel, project: Project): ClassUses => usesByClass(project)(owner);

const usesByClass = perRecord((project: Project) =>
  perRecord((owner: ClassModel): ClassUses => {
    const found: ClassUses = { isRegistered: false };
    const spellings = unique([owner.name, simpleName(binaryNameOf(owner))]);
    for (const path of unique(spellings.flatMap(project.index.listFilesMentioning))) {
      const place = project.relative(path);
      const file = project.sources.file(path);
      if (!file) return { ...found, construction: `${place} names the class, but cannot be read.` };
      if (file.text.includes(`"${binaryNameOf(owner)}"`))
        return { ...found, construction: `${place} has the name of the class in a string.` };

      for (const use of findWordUses(file, owner.name)) {
        const meaning = classifyUse(use, project);
        const written = (/([\w$]+\.)*$/.exec(use.before)?.[0] ?? '') + owner.name;
        const named = meaning && project.names.resolveClass(written, { file, owner: classAt(file, use.offset) });
        if (!meaning || (named && named !== owner)) continue;
        if (meaning === 'registers') found.isRegistered = true;
        else if (meaning === 'constructs') found.construction ??= `${place} calls the constructor.`;
        else if (meaning === 'needs-constructor' || !isLiteralKeptInProject(use, owner, project))
          found.construction ??= `${place} hands ${owner.name}.class to code that may construct it.`;
      }
    }
    return found;
  }),
);

export function binaryNameOf(owner: ClassModel): string {
  if (owner.outer) return `${binaryNameOf(owner.outer)}$${owner.name}`;
  return [owner.file.packageName, owner.name].filter(Boolean).join('.');
}

function classifyUse(
  use: WordUse,
  project: Project,
): 'constructs' | 'registers' | 'needs-constructor' | 'hands-over' | undefined {
  const { before, after } = use;
  if (/\bnew ([\w$]+\.)*$/.test(before) && /^[(<]/.test(after)) return 'constructs';
  if (/^(<[^;()]*>)?::new\b/.test(after)) return 'constructs';
  if (!/^\.class\b/.test(after) || QUERIES_ON_CLASS.test(after)) return undefined;
  if (/[=!]=([\w$]+\.)*$/.test(before) || /^\.class[=!]=/.test(after)) return undefined;

  const [call = '', outerCall = ''] = use.listEnclosingCalls();
  // `getBean(Shop.class, "north")` passes arguments to the constructor.
  const passesArguments = /^(get|register)Bean$/.test(call) && after.startsWith('.class,');
  if (passesArguments || after.includes('useConstructor')) return 'needs-constructor';
  // `binder.bind("shop", Shop.class)` is Spring Boot's, and fills a new object.
  if (call === 'bind' && /,([\w$]+\.)*$/.test(before)) return 'needs-constructor';
  if (NON_CONSTRUCTING_CALLS.test(call)) return undefined;
  if (/\bSpringApplication\.run\(([\w$]+\.)*$/.test(before) || call === 'sources') return 'registers';
  // `Key.get(Shop.class)`
  const receiver = call === 'get' ? outerCall : call;
  const isRegistering = REGISTERING_CALLS.test(receiver) && !isOwnConstructingMethod(receiver, project);
  return isRegistering && !after.startsWith('.class.') ? 'registers' : 'hands-over';
}
