import { simpleName } from '../model/names';
import { type Attribute, type Descriptor, enumOf, type Plugin, valueKindOf } from './descriptor';
import { anyCase, CASE_NOTE, grammarOf, spellingsOf } from './grammar';
import { uniqueNames } from './identifiers';
import { isXmlName, node, xmlDocument, type XmlNode } from './xml';

const documentation = (text: string | undefined): XmlNode | undefined =>
  text ? node('xs:annotation', {}, [node('xs:documentation', {}, text)]) : undefined;

const restricted = (facets: XmlNode[], name?: string): XmlNode =>
  node('xs:simpleType', { name }, [node('xs:restriction', { base: 'xs:string' }, facets)]);

const orLookup = (name: string, builtIn: string, members: XmlNode[] = []): XmlNode =>
  node('xs:simpleType', { name }, [node('xs:union', { memberTypes: `${builtIn} value.lookup`.trim() }, members)]);

/** The enumeration is for completion, and the pattern for validation. */
function choiceOf(name: string, values: { name: string; description?: string }[]): XmlNode {
  const listed = values.map((value) =>
    node('xs:enumeration', { value: value.name }, [documentation(value.description)]),
  );
  return orLookup(name, '', [
    restricted(listed),
    restricted([node('xs:pattern', { value: anyCase(values.map((value) => value.name)) })]),
  ]);
}

/** Without a namespace it validates the usual configuration file, which declares none. */
export function xsdOf(descriptor: Descriptor, namespace?: string): string {
  const { plugins, roots, childrenOf } = grammarOf(descriptor);
  const pluginType = uniqueNames(plugins, ({ name }) => name);
  const enumType = uniqueNames(descriptor.enums, (entry) => simpleName(entry.class));

  function valueType(attribute: Attribute): string {
    const [values, kind] = [enumOf(attribute, descriptor), valueKindOf(attribute)];
    return values ? `enum.${enumType(values)}` : kind === 'text' ? 'xs:string' : `value.${kind}`;
  }

  const elements = (named: Map<string, Plugin>): XmlNode[] =>
    [...named]
      .filter(([name]) => isXmlName(name))
      .map(([name, plugin]) => node('xs:element', { name, type: pluginType(plugin) }));

  function complexType(plugin: Plugin): XmlNode {
    const children = childrenOf(plugin);
    const spelt = new Map(
      plugin.attributes.flatMap((attribute) =>
        spellingsOf(attribute)
          .filter(isXmlName)
          .map((name) => [name, attribute] as const),
      ),
    );
    // XML Schema 1.0 cannot require one of several attributes, so a required one has just its declared spelling.
    const isRequired = ({ required, aliases, content }: Attribute): boolean =>
      required && aliases.length === 0 && !content;
    const attributes = [...spelt]
      .filter(([name, attribute]) => !isRequired(attribute) || name === attribute.name)
      .map(([name, attribute]) =>
        node(
          'xs:attribute',
          { name, type: valueType(attribute), use: isRequired(attribute) ? 'required' : undefined },
          [name === attribute.name && documentation(attribute.description)],
        ),
      );
    const asElements = [...spelt]
      .filter(([name, attribute]) => !children.has(name) && !isRequired(attribute))
      .map(([name, attribute]) => node('xs:element', { name, type: valueType(attribute) }));
    const choices = [...elements(children), ...asElements];
    const needsChild = plugin.elements.some(({ required }) => required) && children.size > 0;
    return node(
      'xs:complexType',
      { name: pluginType(plugin), mixed: plugin.attributes.some(({ content }) => content) ? 'true' : undefined },
      [
        documentation(plugin.description),
        choices.length > 0
          ? node('xs:choice', { minOccurs: needsChild ? '1' : '0', maxOccurs: 'unbounded' }, choices)
          : undefined,
        ...attributes,
        plugin.unresolved.length > 0 && node('xs:anyAttribute', { processContents: 'skip' }),
      ],
    );
  }

  return xmlDocument(
    node(
      'xs:schema',
      {
        'xmlns:xs': 'http://www.w3.org/2001/XMLSchema',
        xmlns: namespace,
        targetNamespace: namespace,
        elementFormDefault: 'qualified',
      },
      [
        documentation(CASE_NOTE),
        ...elements(roots),
        ...plugins.map(complexType),
        ...descriptor.enums.map((entry) => choiceOf(`enum.${enumType(entry)}`, entry.values)),
        choiceOf('value.boolean', [{ name: 'true' }, { name: 'false' }]),
        orLookup('value.integer', 'xs:integer'),
        orLookup('value.number', 'xs:double'),
        restricted([node('xs:pattern', { value: '.*[$]\\{.*\\}.*' })], 'value.lookup'),
      ],
    ),
  );
}
