// Parses TypeScript and JavaScript with Babel, in whichever dialect the text is written.
import { parse, type ParserPlugin } from '@babel/parser';
import type { File, Node } from '@babel/types';
import { applyEdits } from '../../model/edit';
import { FileProblem } from '../../model/errors';
import { isTypeScriptFile } from '../../model/names';
import type { SourceFile, Span } from '../../model/source';
import { syntaxOf } from '../../tokens';
import { listRespellings, restoreRestParameters } from './babel-gaps';
import { spanOf, walk } from './nodes';

/** Complaints about code that tsc accepts, or whose meaning is the type checker's business. */
const TOLERATED = new Set([
  'UnsupportedParameterDecorator',
  'DecoratorAbstractMethod',
  'ModuleExportUndefined',
  'VarRedeclaration',
  'DuplicateExport',
  'RestTrailingComma',
  // A script need not be strict, and is first read as a module.
  'UnexpectedReservedWord',
  // A member is also parsed apart from its class.
  'InvalidPrivateFieldResolution',
]);

const isTolerated = (code: string): boolean => TOLERATED.has(code) || code.startsWith('Strict');

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'sourcePhaseImports',
];

function listDialects(path: string): ParserPlugin[][] {
  const syntaxes: ParserPlugin[][] = isTypeScriptFile(path)
    ? [path.endsWith('x') ? ['typescript', 'jsx'] : ['typescript']]
    : [['jsx'], ['jsx', 'flow']];
  // Only the legacy plugin takes any expression as a decorator; only the other takes `export @D class`.
  return syntaxes.flatMap((syntax): ParserPlugin[][] => [
    [...syntax, 'decorators-legacy'],
    [...syntax, 'decorators'],
  ]);
}

/** Parses one member on its own, with the offsets that it has in the file. `lead` is put before it, as `value=` is. */
export function parseMember({ path, text }: SourceFile, { start, end }: Span, lead: string): Node | undefined {
  const prefix = `class C extends D{${lead}`;
  // The piece may start nearer to the top of the file than the wrapper is long.
  const shift = Math.min(0, start - prefix.length);
  const wrapped = `${prefix}${text.slice(start, end)}}`;
  const [statement] = parseModule(path, wrapped, start - prefix.length - shift).program.body;
  const [member] = statement?.type === 'ClassDeclaration' ? statement.body.body : [];
  if (member && shift < 0) {
    const moved = new Set<Node>();
    walk(member, (node) => void moved.add(node));
    for (const node of moved) Object.assign(node, { start: spanOf(node).start + shift, end: spanOf(node).end + shift });
  }
  return member;
}

export function parseModule(path: string, text: string, startIndex = 0): File {
  try {
    return parseInAnyDialect(path, text, startIndex);
  } catch (error) {
    const edits = error instanceof FileProblem ? listRespellings(text, syntaxOf({ path, language: 'typescript' })) : [];
    if (edits.length === 0) throw error;
    const file = parseInAnyDialect(path, applyEdits(text, edits), startIndex);
    restoreRestParameters(file);
    return file;
  }
}

function parseInAnyDialect(path: string, text: string, startIndex: number): File {
  let furthest: FileProblem | undefined;
  for (const plugins of listDialects(path)) {
    try {
      const result = parse(text, {
        sourceType: 'unambiguous',
        startIndex,
        startColumn: 0,
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        plugins: [...plugins, ...PROPOSALS],
      });
      const error = result.errors?.find(({ reasonCode }) => !isTolerated(reasonCode));
      if (error) throw error;
      return result;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const offset = (error as { pos?: number }).pos ?? 0;
      if (furthest && furthest.offset >= offset) continue;
      const complaint = error.message.replace(/\.? \(\d+:\d+\)$/, '');
      furthest = new FileProblem('parse-error', `This tool's parser, Babel, stops here: ${complaint}.`, offset);
    }
  }
  throw furthest;
}
