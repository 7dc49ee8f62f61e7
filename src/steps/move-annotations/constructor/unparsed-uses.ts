// Finds a class's name in XML, in other languages and in lists of services, any of which may have it constructed.
import { join } from 'node:path';
import { addTo, perRecord } from '../../../model/collections';
import { qualifiedName } from '../../../model/declarations';
import type { ClassModel } from '../../../model/source';
import { scopeOf } from '../../../project/index/names';
import { unparsedKindOf } from '../../../project/index/unparsed/kinds';
import { WORD } from '../../../project/index/unparsed/reading';
import type { Project } from '../../../project/project';
import { binaryNameOf } from './class-uses';

/** The one entry of spring.factories whose classes the container constructs, with its continued lines. */
const AUTO_CONFIGURATIONS = /EnableAutoConfiguration\s*=(?:.*\\\r?\n)*.*/g;

const unparsedFilesByWord = perRecord(({ sources }: Project) => {
  const paths = new Map<string, string[]>();
  for (const { path, text } of sources.unparsed.values())
    for (const word of new Set(text.match(WORD))) if (/^\p{Lu}/u.test(word)) addTo(paths, word, path);
  return paths;
});

export function describeUnparsedUse(owner: ClassModel, project: Project): string | undefined {
  const path = unparsedFilesByWord(project)
    .get(owner.name)
    ?.find((candidate) => {
      const text = project.sources.text(candidate);
      if (unparsedKindOf(candidate, 'java') === 'jvm-source') return text.includes(owner.file.packageName);
      const withoutLoggers = text.replace(/<!--[^]*?-->|<(Async)?logger\s[^>]*>/gi, '');
      const names: string[] = withoutLoggers.match(/[\p{L}\d_$.]+/gu) ?? [];
      return names.includes(qualifiedName(owner)) || names.includes(binaryNameOf(owner));
    });
  return path && `${project.relative(path)}, which is not parsed, names the class.`;
}

/** `ServiceLoader` and Spring's own loader construct the classes that these files list, without arguments. */
export function describeServiceListing(owner: ClassModel, project: Project): string | undefined {
  const { builds, hierarchy, names } = project;
  const directory = builds.javaModule(owner.file.path)?.directory ?? project.root;
  const libraryTypes = [owner, ...hierarchy.ancestors(owner)].flatMap((holder) =>
    hierarchy.listUnseenDirectSupertypes(holder).flatMap(({ name }) => {
      const origin = names.originOf(name, scopeOf(holder));
      return [...origin.modules, 'java.lang'].map((module) => `${module}.${origin.name}`);
    }),
  );
  const services = [...hierarchy.ancestors(owner).map(binaryNameOf), ...libraryTypes];
  const path = ['spring.factories', ...services.map((name) => `services/${name}`)]
    .map((listing) => join(directory, 'src/main/resources/META-INF', listing))
    .find((candidate) => {
      const entries = (builds.textOf(candidate) ?? '').replace(AUTO_CONFIGURATIONS, '');
      return entries.split(/[\s,=\\#]+/).includes(binaryNameOf(owner));
    });
  return path && `${project.relative(path)} lists the class.`;
}
