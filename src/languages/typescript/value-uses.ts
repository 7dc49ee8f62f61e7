// Tells whether a module needs one of its imports at run time.
import { perRecord } from '../../model/collections';
import type { SourceFile } from '../../model/source';
import { walk } from './nodes';
import { parseModule } from './parser';

/** The nodes under which no name is evaluated. */
const ERASED = new Set([
  'ImportDeclaration',
  'TSTypeReference',
  'TSTypeQuery',
  'TSExpressionWithTypeArguments',
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
]);

/** A property or a local variable of that name counts too. */
export const isUsedAsValue = (file: SourceFile, name: string): boolean => readValueNames(file).has(name);

const readValueNames = perRecord(({ path, text }: SourceFile): Set<string> => {
  const names = new Set<string>();
  walk(parseModule(path, text).program, (node) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name);
    return !ERASED.has(node.type);
  });
  return names;
});
