// Lists the built-in profiles, and picks those that the options ask for.
import type { Options } from '../options/options';
import type { Origin } from '../project/index/names';
import type { Project } from '../project/project';
import { angular } from './angular';
import { createDeclaredProfile } from './declared';
import { inversify } from './inversify';
import { jaxb } from './jaxb';
import { jpa } from './jpa';
import { jsr330 } from './jsr330/jsr330';
import { log4j2 } from './log4j/log4j2';
import { log4j3 } from './log4j/log4j3';
import { midway } from './midway';
import { pluginDecorators } from './plugin-decorators';
import type { Profile } from './shared/profile';
import { spring } from './spring';
import { typedi } from './typedi';
import { UNSUPPORTED } from './unsupported';

/** When several could claim a field, the first does. */
const PROFILES: Profile[] = [
  log4j3,
  log4j2,
  spring,
  jsr330,
  jpa,
  jaxb,
  pluginDecorators,
  inversify,
  typedi,
  midway,
  angular,
  ...UNSUPPORTED,
];

export function activeProfiles({ profile: chosen, decorators, annotations }: Options): Profile[] {
  const builtIn = PROFILES.filter(
    ({ id, byDefault }) => chosen.includes(id) || (byDefault && chosen.includes('default')),
  );
  // The user's table replaces the family that is known by name only. It must not give a container a form it ignores.
  return [
    ...builtIn.filter((profile) => profile !== pluginDecorators),
    ...(decorators.length > 0 ? [createDeclaredProfile('typescript', decorators)] : []),
    ...(annotations.length > 0 ? [createDeclaredProfile('java', annotations)] : []),
    ...builtIn.filter((profile) => profile === pluginDecorators),
  ];
}

/** The built-in profile, active or not, for which the annotation injects. */
export function profileOffering(origin: Origin, project: Project): Profile | undefined {
  // Spring serves the standard annotations only in its own classes.
  return [jsr330, ...PROFILES].find(
    (profile) =>
      profile.language === project.index.language &&
      (profile.roleOf(origin, project) === 'injects' ||
        (profile.form.kind === 'property' && profile.roleOf(origin, project))),
  );
}
