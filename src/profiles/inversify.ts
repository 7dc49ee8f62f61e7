// Inversify's property injection, also through Theia.
import type { AnnotationDraft } from '../model/annotation-draft';
import type { Remark } from '../model/finding';
import { isTypeScriptFile, simpleName, wordPattern } from '../model/names';
import { GAP } from '../model/patterns';
import type { Value } from '../model/source';
import { meaningsOf } from './shared/definitions';
import {
  type AnnotationUse,
  decoratorRoles,
  type Injection,
  type Profile,
  type SetAccessorRules,
} from './shared/profile';

const versionOf = ({ field, project }: Injection): number[] =>
  project.builds.dependencyVersion(field.file.path, 'inversify') ?? [];

/** Before version 6 only `inject` declares that it takes an accessor's descriptor, and before 5.1 not even that. */
function findCompilerHazards(injection: Injection): Remark[] {
  const [major = Infinity, minor = 0] = versionOf(injection);
  if (major >= 6 || !isTypeScriptFile(injection.field.file.path)) return [];
  const takesInject = major === 5 && minor >= 1;
  const misfit = injection.uses.find(
    ({ role, origin }) => role && role !== 'stays' && !(takesInject && origin.name === 'inject'),
  );
  if (!misfit) return [];
  const { name } = misfit.origin;
  const detail = `Before Inversify ${name === 'inject' ? '5.1' : '6'}, @${name}() does not compile on an accessor.`;
  return [{ reason: 'framework-version', detail }];
}

const READS_PROPERTY_NAME = {
  containing: 'target',
  pattern: new RegExp(
    ['\\btarget', '\\??\\.', 'name', '\\.', '(value|equals|startsWith|endsWith|contains)', '\\('].join(GAP),
  ),
};

/** `bind(Log).to(FileLog).when(({ target }) => target.name.equals('audit'))` sees the name of what is decorated. */
function findPropertyNameHazards({ main, project }: Injection): Remark[] {
  const identifier = main.annotation.args[0]?.value;
  const word = identifier?.string ?? simpleName(identifier?.reference ?? '');
  const reader = project.index
    .listFilesMatching(READS_PROPERTY_NAME)
    .find((path) => !word || wordPattern(word).test(project.sources.text(path)));
  const detail =
    reader && `A binding in ${project.relative(reader)} reads target.name, which would be the setter's name.`;
  return detail ? [{ reason: 'binding-reads-name', detail }] : [];
}

function readSetAccessorRules(injection: Injection): SetAccessorRules {
  const [major = 6] = versionOf(injection);
  return {
    // Before 6.1 the superclass wins under one name too, but a range from 6.0 on also admits the later versions.
    inheritedInjection: major < 6 ? 'is-unchanged' : major === 6 ? 'wins' : 'is-resolved',
    hazards: [...findCompilerHazards(injection), ...findPropertyNameHazards(injection)],
  };
}

function findAccessorPairHazards(injection: Injection): Remark[] {
  const { field, project } = injection;
  const [major = Infinity, minor = 0] = versionOf(injection);
  const callsTwice = (major < 6 || (major === 6 && minor < 1)) && project.hierarchy.subclasses(field.owner).length > 0;
  return callsTwice
    ? [{ reason: 'framework-version', detail: 'Before Inversify 6.1, an inherited setter is called twice.' }]
    : findCompilerHazards(injection);
}

/** Version 6 checks an accessor's type against that of the service's identifier. It never did a field's. */
function draftDecorator(
  { annotation, role }: AnnotationUse,
  injection: Injection,
  setterTakesUndefined: boolean,
): AnnotationDraft {
  const identifier = role === 'injects' ? annotation.args[0]?.value : undefined;
  const [major = 6] = versionOf(injection);
  const isChecked = major === 6 && isTypeScriptFile(injection.field.file.path);
  return {
    source: annotation,
    untyped: isChecked && !!identifier && mayHaveOtherType(identifier, injection, setterTakesUndefined),
  };
}

const PLAIN_SYMBOL = /^Symbol(\.for)?\(/;

function mayHaveOtherType(
  { text, string, reference }: Value,
  { field, project }: Injection,
  setterTakesUndefined: boolean,
): boolean {
  if (string !== undefined || PLAIN_SYMBOL.test(text) || /\bas (never|any|string|symbol)$/.test(text)) return false;
  if (!reference) return true;
  if (field.type?.text === reference && !setterTakesUndefined) return false;
  return meaningsOf(reference, field.file, project).some(({ definition }) => definition.kind !== 'token');
}

/** From version 7 on, the decorators' return type does not compile on an auto-accessor. */
function takesAutoAccessor(injection: Injection): boolean {
  const [major = 6] = versionOf(injection);
  return major === 6 && !injection.main.origin.modules.includes('@inversifyjs/core');
}

export const inversify: Profile = {
  id: 'inversify',
  title: 'Inversify',
  language: 'typescript',
  byDefault: true,
  ...decoratorRoles(
    /^(inversify|@inversifyjs\/core|@theia\/core\/shared\/inversify)(\/|$)/,
    ['inject', 'multiInject'],
    ['named', 'tagged', 'optional'],
  ),
  form: {
    kind: 'accessor',
    setAccessorRules: readSetAccessorRules,
    hazards: findAccessorPairHazards,
    draft: draftDecorator,
    takesAutoAccessor,
  },
};
