import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/languages';
import { tokenize } from '../../src/tokens';
import { missedByIndex } from '../support/scanner-oracle';

const SETTINGS = { seed: 20_261_220, numRuns: 200 };

/** In a fragment, a space stands for any gap, `~` for a gap on one line, and `#` for a number that makes names unique. */
const JAVA = {
  top: ['package p . q ;', 'import a . B ; import static c . D . * ;', ''],
  members: [
    'class A# extends Base# { }',
    'static final class A# < T extends Bound & Other < T > > extends p . Outer . Base# < T > implements I# , q . J# { }',
    'class A# extends @T ( { 1 } ) Outer < String > . @U Base# { }',
    'sealed interface A# extends I# , J# < int [ ] > permits X { }',
    'record A# < T > ( @T ( ";" ) int record ) implements I# { }',
    'enum A# implements I# { ONE { } , TWO ; }',
    '@interface A# { Class < ? > value ( ) default Object . class ; }',
    'Object a# = new Base# ( TEXT , new Inner# < > ( ) { } ) { } ;',
    'Object a# = outer . new < T > @A Base# ( ( ) -> { run ( ) ; } ) { } ;',
    'void f# ( ) { int record = 1 ; class Local# extends Base# { } b . setIsOn# ( TEXT ) ; use ( B :: setIsOn# ) ; }',
    '@Wired# ( TEXT ) static Object a# ; @p . Wired# Object b# = make ( ) ;',
    'static < T > T make# ( @Attribute int a ) { return null ; } @Wired# void set# ( @Named# int a ) { }',
    'cl\\u0061ss \\u0041# extends B\\u0061se# { { \\u0073etIsOn# ( ) ; } }',
    'Object a# = TEXT ;',
  ],
  texts: ['"/*"', '"*/ \\" //"', `'"'`, `'\\''`, `'{'`, '"\\\\"', '"""\n" \\""" /* {\n"""', '1 / 2', '"\\u005c""'],
};

const TYPESCRIPT = {
  top: ["import D , { a as b , type c } from 'a' ;", '#!/bin/a "\n', ''],
  members: [
    'export class A# extends Base# { }',
    'abstract~class A# < T extends { a : 1 ; b : ( ) => 2 } > extends ns . Base# < T > implements I# < { a : 1 } > , J# { }',
    'export @Wired# ( TEXT ) class A# extends mix ( { a : TEXT } , Base# , other ( Inner# ) ) { }',
    'const A# : Made~< a , b > = class extends Base# { }\n',
    'export const a# = TEXT , A# = class extends ( Base#~as any ) { } , { b# , c : d# } = all ;',
    'export declare~interface~A# extends I# , ns . J# { class : 1 }',
    'export type~A# = { a : 1 } ; export const enum B# { a }',
    "const a# = 1 ; export { a# as b# , a# as 'c#' } ; export * as d# from 'd' ; export type { E# } from 'e' ;",
    'export async~function * f# ( ) { return~class Local# extends Base# { } }',
    'class A# { @Wired# ( ) a = TEXT ; @ns . Named# b = TEXT ; m ( ) { this . b ?. setIsOn# ( TEXT ) } }',
    'const a# = `${ class A# extends Base# { } }-${ TEXT }` ;',
    "if ( a ) /'/ . test ( a ) ; else /`/ . test ( a ) ;",
    'function f# ( ) { } /[/"]/ . test ( a ) ;',
    'use ( TEXT ) ;',
  ],
  texts: [
    '"/*"',
    `'\\'\`'`,
    '`\\`/*${ `}` }$`',
    '/\\/*[`/]/g',
    'a! / 2 + "/"',
    'a++ / b [ 0 ] / ( c ) / "`"',
    'a . of / 2',
  ],
};

const JSX = {
  ...TYPESCRIPT,
  members: [...TYPESCRIPT.members, 'const f# = < T , > ( a : T ) => a ; let g# : < T > ( a : T ) => T ;'],
  texts: [
    ...TYPESCRIPT.texts,
    "<p>it's ` /* //{ class Inner extends InJsx { } }</p>",
    '<><a b="\\" c = { <d /> } />(</>',
    "<List<Item> a='\"'>'</List>",
    'a < b',
  ],
};

const GAPS = [' ', '\t', ' /**/', ' /* class X extends Y { "\' ` */'];
const BREAKS = ['\n', '\r\n', ' // /* " ` {\n'];

function programs({ top, members, texts }: typeof JAVA, wrap: (body: string) => string) {
  const choices = fc.infiniteStream(fc.nat());
  const fragments = fc.array(fc.constantFrom(...members), { minLength: 1, maxLength: 6 });
  return fc.tuple(fc.constantFrom(...top), fragments, choices).map(([header, body, stream]) => {
    const pick = (options: string[]) => options[stream.next().value % options.length];
    const numbered = body.map((fragment, index) => fragment.replaceAll('#', String(index))).join(' ');
    const spread = wrap(numbered).replace(/ (?!=>)|~/g, (gap) => pick(gap === '~' ? GAPS : [...GAPS, ...BREAKS]));
    return header + spread.replaceAll('TEXT', () => pick(texts));
  });
}

describe('the index misses no declaration, supertype, export, annotation or use that the parser finds', () => {
  test.each([
    ['A.java', programs(JAVA, (body) => `class Top { ${body} }`)],
    ['a.ts', programs(TYPESCRIPT, String)],
    ['a.tsx', programs(JSX, String)],
  ])('in %s', async (path, texts) => {
    const language = await loadLanguage(path.endsWith('.java') ? 'java' : 'typescript');
    fc.assert(
      fc.property(texts, (text) => void expect(missedByIndex(language, path, text)).toEqual([])),
      SETTINGS,
    );
  });
});

test.each([
  ['java', 'a /* b */ "c /* d" // e\n\'"\' f', ['a', 'f']],
  ['typescript', 'a / b / c; d = /e"/; `f ${g} h`', ['a', 'b', 'c', 'd', 'g']],
  ['jsx', "a = <b c='d'>it's {e}</b> / f", ['a', 'b', 'c', 'e', 'b', 'f']],
] as const)('comments and literals hold no words in %s', (syntax, text, words) => {
  const { tokens, isSound } = tokenize(text, syntax);
  expect([isSound, tokens.filter(({ kind }) => kind === 'word').map((token) => token.text)]).toEqual([true, words]);
});

test('any text is scanned to its end, in order', () => {
  const pieces = fc.constantFrom(...'a1 \n"\'`/\\*${}()[]<>=!'.split(''), '"""', '${', '</');
  fc.assert(
    fc.property(fc.string({ unit: pieces }), fc.constantFrom('java', 'typescript', 'jsx'), (text, syntax) => {
      const offsets = tokenize(text, syntax).tokens.flatMap(({ start, end }) => [start, end]);
      expect([...offsets, text.length]).toEqual([...offsets, text.length].sort((a, b) => a - b));
    }),
    SETTINGS,
  );
});
