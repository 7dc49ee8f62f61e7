// What a project's Babel and swc settings say about the decorators that they compile.
import { dirname, join } from 'node:path';
import type { Answer } from '../../../model/answer';
import { memoize } from '../../../model/collections';
import { isTypeScriptFile } from '../../../model/names';
import { tokenize } from '../../../tokens';
import type { BuildFiles } from '../build-files';
import { type JsonObject, objectOf, parseObject } from './json';

/** A compiler other than tsc that builds a file, if only for its tests. */
export interface Transpiler {
  tool: 'Babel' | 'swc';
  /** The file that shows it, from the root. */
  source: string;
  /** Standard decorators cannot stand on a parameter, and legacy ones cannot stand on an `accessor`. */
  decorators: 'legacy' | 'standard' | 'unknown';
  takesParameterDecorators: Answer;
  /** Whether it writes the types of a decorated member into the output. */
  emitsMetadata: boolean;
}

/** The dependencies that the manifests around a folder name, each with the path of the nearest manifest. */
type DependenciesAround = (folder: string) => Map<string, string>;

export const BABEL_CONFIGS = [
  '.babelrc',
  ...['.babelrc', 'babel.config'].flatMap((stem) =>
    ['json', 'js', 'cjs', 'mjs', 'cts', 'ts'].map((extension) => `${stem}.${extension}`),
  ),
];

const BABEL_DECORATORS = /(proposal|transform)-decorators|^(ember-cli-babel|decorator-transforms)$/;
const BABEL_METADATA = /transform-typescript-metadata/;
const BABEL_PARAMETERS = /transform-typescript-metadata|parameter-decorator/;
const BABEL_TYPESCRIPT =
  /^@babel\/((preset|plugin-transform|transform)-)?typescript$|^next\/babel$|babel-preset|preset-(expo|react-app)/;
const STANDARD_VERSION = /^20\d\d-\d\d$/;
const SWC_PACKAGES = /^(@swc\/(core|cli|jest)|@swc-node\/\w+|swc-loader|unplugin-swc)$/;

export class Transpilers {
  constructor(
    private readonly files: BuildFiles,
    private readonly dependenciesAround: DependenciesAround,
  ) {}

  /** Empty where the project shows neither. Babel counts for TypeScript only where it is set up to read it. */
  of(path: string): Transpiler[] {
    const find = isTypeScriptFile(path) ? this.forTypeScript : this.forJavaScript;
    return find(dirname(path));
  }

  private readonly forTypeScript = memoize((folder: string) => this.findAll(folder, true));
  private readonly forJavaScript = memoize((folder: string) => this.findAll(folder, false));

  private findAll(folder: string, isTypeScript: boolean): Transpiler[] {
    const found = [this.findBabel(folder, isTypeScript), this.findSwc(folder, isTypeScript)];
    return found.filter((transpiler) => transpiler !== undefined);
  }

  /** Babel merges the configs above a file. Where none names the plugin, a bundler's options may hold it. */
  private findBabel(folder: string, isTypeScript: boolean): Transpiler | undefined {
    const configs = this.files.foldersFrom(folder).flatMap(this.babelConfigsIn);
    const dependencies = this.dependenciesAround(folder);
    const installed = [...dependencies].map(([name, path]) => ({ path, words: [name] }));
    const source = [...configs, ...installed].find(({ words }) => words.some((word) => BABEL_DECORATORS.test(word)));
    if (!source) return undefined;

    const isConfigured = configs.includes(source);
    const words = (isConfigured ? configs : [...configs, ...installed]).flatMap((config) => config.words);
    const names = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
    if (isTypeScript && !names(BABEL_TYPESCRIPT)) return undefined;
    const decorators = names(/^legacy$/) ? 'legacy' : names(STANDARD_VERSION) ? 'standard' : 'unknown';
    return {
      tool: 'Babel',
      source: this.files.nameOf(source.path),
      decorators,
      takesParameterDecorators: decorators !== 'standard' && names(BABEL_PARAMETERS) ? 'yes' : 'no',
      emitsMetadata: names(BABEL_METADATA),
    };
  }

  /** A config may be code, so only its names and strings are read. */
  private readonly babelConfigsIn = memoize((folder: string): { path: string; words: string[] }[] => {
    const manifest = join(folder, 'package.json');
    const inManifest = parseObject(this.files.text(manifest))?.babel;
    const texts = [
      ...BABEL_CONFIGS.map((name) => ({ path: join(folder, name), text: this.files.text(join(folder, name)) })),
      { path: manifest, text: JSON.stringify(inManifest) },
    ];
    return texts.flatMap(({ path, text }) => (text ? { path, words: wordsOf(text) } : []));
  });

  private findSwc(folder: string, isTypeScript: boolean): Transpiler | undefined {
    const paths = this.files.foldersFrom(folder).map((above) => join(above, '.swcrc'));
    const path = paths.find((candidate) => this.files.has(candidate));
    const settings = path ? parseObject(this.files.text(path)) : undefined;
    const source = path ?? [...this.dependenciesAround(folder)].find(([name]) => SWC_PACKAGES.test(name))?.[1];
    if (!source) return undefined;

    const jsc = objectOf(settings?.jsc);
    const decorators = settings ? swcDecorators(jsc, isTypeScript) : 'unknown';
    return {
      tool: 'swc',
      source: this.files.nameOf(source),
      decorators,
      takesParameterDecorators: decorators === 'unknown' ? 'unknown' : decorators === 'legacy' ? 'yes' : 'no',
      emitsMetadata: objectOf(jsc.transform).decoratorMetadata === true,
    };
  }
}

/** Unless it is told otherwise, swc takes TypeScript's decorators for legacy ones, and JavaScript's for a proposal's. */
function swcDecorators(jsc: JsonObject, isTypeScript: boolean): Transpiler['decorators'] {
  const { decoratorVersion = '2021-12', legacyDecorator } = objectOf(jsc.transform);
  if (decoratorVersion !== '2021-12') return 'standard';
  const readsTypeScript = isTypeScript || objectOf(jsc.parser).syntax === 'typescript';
  return legacyDecorator === true || readsTypeScript ? 'legacy' : 'standard';
}

function wordsOf(code: string): string[] {
  return tokenize(code, 'typescript').tokens.map(({ kind, text }) => (kind === 'literal' ? text.slice(1, -1) : text));
}
