// All the advice that is followed on Java programs, and the reasons that are not among it.
import { BEAN_ADVICE, DAGGER_ADVICE } from './beans';
import { MAPPING_ADVICE } from './mappings';
import { SETTER_ADVICE } from './setters';

export const ADVICE = [...BEAN_ADVICE, ...SETTER_ADVICE, ...MAPPING_ADVICE, DAGGER_ADVICE];

/** The file and the title of the test that follows the advice, where that needs a build or a framework of its own. */
export const FOLLOWED_ELSEWHERE = {
  'parameter-names-dropped': ['jvm/parameter-names.test.ts', 'the line that the summary gives for the POM'],
  'parameter-names-unread': ['jvm/parameter-names.test.ts', 'the flag that the summary gives'],
  'served-on-fields-only': ['jvm/quarkus.test.ts', 'after its advice is followed'],
};

/** Their advice is to make the change by hand or not at all, which leaves the tool nothing to do. */
export const DONE_BY_HAND = [
  'wire-name',
  'implemented-by-literal',
  'returns-other',
  'java-bean',
  'possible-subclass',
  'unresolved-use',
];

export const NEVER_IN_JAVA = ['unsupported-field', 'async-setter', 'result-used-as-void'];
