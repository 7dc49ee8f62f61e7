// Knows that a library's beans for data access need none of the project's beans for the web or for security.
// Without that, these two would seem to form a cycle by way of the repository:
//
//     @Service class Users { @Autowired UserRepository repository; }
//     @Configuration class Security { @Autowired Users users; @Bean PasswordEncoder encoder() { ... } }
import { simpleName } from '../../../model/names';
import type { ClassModel, Method } from '../../../model/source';
import { scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';
import type { WantedType } from '../order/bean-graph';

const DATA_ACCESS_TYPES = /^(DataSource|EntityManager(Factory)?|(NamedParameter)?Jdbc(Template|Client))$/;
const REPOSITORY_OR_MAPPER = /(Repository|Mapper)$/;
/** Spring Data does use the beans of `org.springframework.security.data`. */
const WEB_PACKAGES =
  /^(org\.springframework\.(web|boot\.web|security(?!\.data))|(javax|jakarta)\.servlet|org\.springdoc|springfox|io\.swagger)\b/;

export function isForDataAccess({ name, declaration }: WantedType, { hierarchy }: Project): boolean {
  if (!declaration) return DATA_ACCESS_TYPES.test(name);
  // The name counts too, since MyBatis can find a mapper by its package alone.
  const signs = [declaration, ...hierarchy.listUnseenSupertypes(declaration), ...declaration.annotations];
  return declaration.kind === 'interface' && signs.some((sign) => REPOSITORY_OR_MAPPER.test(simpleName(sign.name)));
}

/** Whether every library's type that the method's bean has is one for the web or for security. */
export function servesOnlyWeb(producer: Method, { names, hierarchy }: Project): boolean {
  const listPackages = (made: ClassModel): string[] =>
    [made, ...hierarchy.ancestors(made)].flatMap((holder) =>
      hierarchy.listUnseenDirectSupertypes(holder).flatMap(({ name }) => names.originOf(name, scopeOf(holder)).modules),
    );
  const returned = producer.returnType?.name ?? 'void';
  // A void method is a callback of its class's interface, such as `WebMvcConfigurer.addInterceptors`.
  const made = returned === 'void' ? producer.owner : names.resolveClass(returned, producer);
  const packages = made ? listPackages(made) : names.originOf(returned, producer).modules;
  return packages.length > 0 && packages.every((name) => WEB_PACKAGES.test(name));
}
