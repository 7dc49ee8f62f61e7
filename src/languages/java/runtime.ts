import { readFileSync } from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';
import { packageFile } from '../../package-files';

const compiled = (name: string): WebAssembly.Module =>
  new WebAssembly.Module(readFileSync(packageFile(`dist/${name}.wasm`)));

/** Compiles in this thread. V8 defers most of that work anyway, and each trip to another thread costs a short run more. */
export async function createParser(): Promise<Parser> {
  await Parser.init({
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ) {
      const module = compiled('web-tree-sitter');
      receive(new WebAssembly.Instance(module, imports), module);
    },
  });
  return new Parser().setLanguage(Language.loadSync(compiled('tree-sitter-java')));
}
