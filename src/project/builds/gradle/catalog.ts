// Reads Gradle's version catalog, gradle/libs.versions.toml.
import { parse } from 'smol-toml';
import type { Library } from '../frameworks';

export interface PluginRequest {
  id: string;
  version?: string;
}

const isTable = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const stringOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const accessorOf = (alias: string): string => alias.replace(/[-_]/g, '.');

export class Catalog {
  private readonly sections = new Map<string, Map<string, unknown>>();

  /** A catalog that is not valid has no entries, so whatever refers to it is unread. */
  constructor(text: string) {
    try {
      for (const [name, section] of Object.entries(parse(text))) {
        const entries = isTable(section) ? Object.entries(section) : [];
        this.sections.set(name, new Map(entries.map(([alias, entry]) => [accessorOf(alias), entry])));
      }
    } catch {
      this.sections.clear();
    }
  }

  /** For what follows `libs.plugins.`. */
  plugin(accessor: string): PluginRequest | undefined {
    const entry = this.entry('plugins', accessor);
    const [id, version] = isTable(entry)
      ? [stringOf(entry.id), this.versionOf(entry.version)]
      : (stringOf(entry)?.split(':') ?? []);
    return id ? { id, version } : undefined;
  }

  /** For what follows `libs.`, which may be a bundle. */
  libraries(accessor: string): Library[] | undefined {
    const bundle = accessor.startsWith('bundles.')
      ? this.entry('bundles', accessor.slice('bundles.'.length))
      : [accessor];
    const libraries = Array.isArray(bundle) ? bundle.map((alias) => this.library(String(alias))) : [undefined];
    return libraries.every((library) => library !== undefined) ? libraries : undefined;
  }

  /** For what follows `libs.versions.`. */
  version(accessor: string): string | undefined {
    return stringOf(this.entry('versions', accessor));
  }

  private library(alias: string): Library | undefined {
    const entry = this.entry('libraries', alias);
    if (!isTable(entry)) return libraryOf(stringOf(entry) ?? '');
    const library = libraryOf(stringOf(entry.module) ?? `${stringOf(entry.group) ?? ''}:${stringOf(entry.name) ?? ''}`);
    return library && { ...library, version: this.versionOf(entry.version) };
  }

  private versionOf(version: unknown): string | undefined {
    return stringOf(isTable(version) ? this.entry('versions', String(version.ref)) : version);
  }

  private entry(section: string, alias: string): unknown {
    return this.sections.get(section)?.get(accessorOf(alias));
  }
}

/** From `group:artifact[:version]`. */
export function libraryOf(notation: string): Library | undefined {
  const [group, artifact, version] = notation.split(':');
  if (!group || !artifact || (group + artifact).includes('$')) return undefined;
  return { group, artifact, version: version?.includes('$') ? undefined : version };
}
