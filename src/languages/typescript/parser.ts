import { parse, type ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import { FileProblem } from '../../model/errors';
import { isTypeScriptFile } from '../../model/names';

/** Complaints about code that tsc accepts, or whose meaning is the type checker's business. */
const TOLERATED = new Set([
  'UnsupportedParameterDecorator',
  'DecoratorAbstractMethod',
  'ModuleExportUndefined',
  'VarRedeclaration',
  'DuplicateExport',
]);

function dialects(path: string): ParserPlugin[][] {
  const syntaxes: ParserPlugin[][] = isTypeScriptFile(path)
    ? [path.endsWith('x') ? ['typescript', 'jsx'] : ['typescript']]
    : [['jsx'], ['jsx', 'flow']];
  // Only the legacy plugin takes any expression as a decorator; only the other takes `export @D class`.
  return syntaxes.flatMap((syntax): ParserPlugin[][] => [
    [...syntax, 'decorators-legacy'],
    [...syntax, 'decorators'],
  ]);
}

export function parseModule(path: string, text: string): File {
  let furthest: FileProblem | undefined;
  for (const plugins of dialects(path)) {
    try {
      const result = parse(text, {
        sourceType: 'unambiguous',
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        plugins: [...plugins, 'decoratorAutoAccessors', 'deprecatedImportAssert', 'explicitResourceManagement'],
      });
      const error = result.errors?.find(({ reasonCode }) => !TOLERATED.has(reasonCode));
      if (error) throw error;
      return result;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const offset = (error as { pos?: number }).pos ?? 0;
      if (furthest && furthest.offset >= offset) continue;
      furthest = new FileProblem('parse-error', `${error.message.replace(/\.? \(\d+:\d+\)$/, '')}.`, offset);
    }
  }
  throw furthest;
}
