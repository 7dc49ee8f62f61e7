// Applies the change to Log4j's runtime that the manual gives to the published sources of log4j-plugins.
import { once } from '../../../src/model/collections';
import { CHECKOUT, read, scratch } from '../../support/files';
import { unpacked } from '../../support/maven';
import { compile } from './java';
import { log4j3Jars } from './log4j';

const PLUGINS_SOURCES = 'org.apache.logging.log4j:log4j-plugins:3.0.0-beta3:sources';
const FACTORY = 'org/apache/logging/log4j/plugins/di/DefaultInstanceFactory.java';

/** The manual's diff only adds lines, ahead of its last one. */
function applyDocumentedChange(source: string) {
  const [, diff = ''] =
    /`DefaultInstanceFactory\.injectMembers`[^`]*```diff\n([^`]*)```/.exec(read(CHECKOUT, 'docs/log4j.md')) ?? [];
  const lines = diff.trimEnd().split('\n');
  const added = lines.filter((line) => line.startsWith('+')).map((line) => line.slice(1));
  const anchor = lines.at(-1)!.trim();
  if (added.length === 0 || source.split(anchor).length !== 2) throw new Error(`The diff does not fit ${FACTORY}`);
  return source.replace(anchor, [...added, anchor].join('\n'));
}

const changedFactory = once(async () => {
  const source = applyDocumentedChange(read(await unpacked(PLUGINS_SOURCES), FACTORY));
  return compile(scratch({ [FACTORY]: source }), await log4j3Jars());
});

/** The first entry holds the classes under test, and stays first. */
export async function onSkippingRuntime([classes, ...libraries]: string[]) {
  return [classes, await changedFactory(), ...libraries];
}
