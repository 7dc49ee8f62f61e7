// The source files that a path in an import can name.

/** For the extension in an import, those to try, in tsc's order. Only bundlers try the last four for a bare name. */
const EXTENSIONS: Record<string, string[]> = {
  '': ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs'],
  js: ['.ts', '.tsx', '.js', '.jsx'],
  jsx: ['.tsx', '.ts', '.jsx', '.js'],
  // An import of `./cart.mjs` may mean a bundler's output for `cart.ts`.
  mjs: ['.mts', '.mjs', '.ts', '.tsx'],
  cjs: ['.cts', '.cjs', '.ts', '.tsx'],
};

/** `suffixes` are the config's `moduleSuffixes`. */
export function listCandidateFiles(location: string, suffixes: string[]): string[] {
  const [, stem = location, written = ''] = /^(.*?)(?:\.d)?\.([cm]?[jt]s|[jt]sx)$/.exec(location) ?? [];
  const extensions = EXTENSIONS[written.replace('t', 'j')] ?? [];
  return extensions.flatMap((extension) => suffixes.map((suffix) => stem + suffix + extension));
}
