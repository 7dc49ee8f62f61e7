// The methods that turn settings into a plugin, and the settings without which they give up.
import { perRecord } from '../../model/collections';
import { textOf } from '../../model/comments';
import { methodsNamed } from '../../model/declarations';
import { capitalize } from '../../model/names';
import type { Method } from '../../model/source';
import { syntaxOf, type Token, tokenize } from '../../tokens';
import type { Creation } from '../defaults';
import type { SettingSource } from '../settings';

export function makersOf({ builder, factory }: Creation): Method[] {
  const builds = builder ? ['build', 'get'].flatMap((name) => methodsNamed(builder, name)) : [];
  return [...builds.filter(({ parameters }) => parameters.length === 0), ...(factory ? [factory] : [])];
}

const spelt = (tokens: Token[]): string => tokens.map(({ text }) => text).join('');

/** For an `if` without `else` whose branch ends in `return null` or `throw`, each test that is enough to get there. */
function refusalsIn(tokens: Token[]): string[] {
  const [keyword, parenthesis] = tokens;
  if (keyword?.text !== 'if' || !parenthesis) return [];
  const branch = tokens.slice(parenthesis.closer + 1);
  const depth = branch[0]?.text === '{' ? 1 : 0;
  const own = branch.filter((token) => token.depth <= depth);
  const isNested = own.some(({ text }) => text === 'if' || text === 'else');
  const givesUp = own.some(({ text }) => text === 'throw') || /returnnull;\}?$/.test(spelt(own));
  const condition = spelt(tokens.slice(2, parenthesis.closer));
  const isPlainChoice = !/&&|\?|!\(/.test(condition);
  return givesUp && !isNested && isPlainChoice ? condition.split('||') : [];
}

const IS_ABSENT = /^(?:(.+?)===?(?:null|undefined)|null==(.+)|\w+\.is(?:Empty|Blank)\((.+)\))$/;

/** The expressions, such as `fileName` or `getName()`, that the method's own statements refuse to find absent. */
const refusedBy = perRecord((maker: Method): Set<string> => {
  const refused = new Set<string>();
  for (const statement of maker.body()?.statements ?? []) {
    const { tokens } = tokenize(textOf(maker.file, statement), syntaxOf(maker.file));
    const demanded = /^(?:Objects\.)?requireNonNull\(([\w.]+(?:\(\))?)[,)]/.exec(spelt(tokens))?.[1];
    const absent = refusalsIn(tokens).map((test) => IS_ABSENT.exec(test)?.slice(1).find(Boolean));
    for (const expression of [demanded, ...absent]) if (expression) refused.add(expression.replace(/^this\./, ''));
  }
  return refused;
});

/** For a setting without a default. One that a maker assigns itself may be filled in before the check. */
export function isNeeded({ point, field, made }: SettingSource): boolean {
  const { name } = field ?? point.target;
  return makersOf(made).some((maker) => {
    const refused = refusedBy(maker);
    return (refused.has(name) || refused.has(`get${capitalize(name)}()`)) && !maker.body()?.writes.has(name);
  });
}
