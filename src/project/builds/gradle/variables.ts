// Reads the constants that Gradle scripts and gradle.properties define, such as versions.
import { addTo, unique } from '../../../model/collections';

const PROPERTY_LINE = /^[ \t]*([\w.-]+)[ \t]*[=:][ \t]*(.*?)[ \t\r]*$/gm;
/** `bootVersion = '3.3.4'`, after `def`, `val` or `ext.` too; `ext['boot.version'] = ...`; `set('bootVersion', ...)`. */
const ASSIGNMENTS = [
  /^(?:(?:def|val|var|final|String)\s+)*(?:\w+\.)*(\w+)(?:\s*:\s*String)?\s*=(?!=)\s*(.+)$/,
  /^(?:\w+\.)*(?:ext|extra)\[["']([\w.-]+)["']\]\s*=\s*(.+)$/,
  /^(?:\w+\.)*set\(\s*["']([\w.-]+)["']\s*,\s*(.+)\)$/,
  /^val\s+(\w+)\s+by\s+extra\((.+)\)$/,
];
const REFERENCE = /\$\{([^{}]+)\}|\$([\w.]*\w)/g;
const MAX_DEPTH = 5;

export class Variables {
  /** The expressions that are assigned to each name. */
  private readonly expressions = new Map<string, string[]>();

  constructor(statements: string[], propertyFiles: string[]) {
    for (const [, name = '', value = ''] of propertyFiles.join('\n').matchAll(PROPERTY_LINE)) {
      addTo(this.expressions, name, `'${value}'`);
    }
    for (const text of statements) {
      const [, name, expression = ''] = ASSIGNMENTS.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
      if (name) addTo(this.expressions, name, expression.trim());
    }
  }

  has(name: string): boolean {
    return this.expressions.has(name);
  }

  /** Undefined for a variable that is computed, or that is given different values. */
  valueOf(name: string, depth = 0): string | undefined {
    const expressions = depth < MAX_DEPTH ? unique(this.expressions.get(name) ?? []) : [];
    const values = unique(expressions.map((expression) => this.evaluate(expression, depth + 1)));
    return values.length === 1 ? values[0] : undefined;
  }

  /** For a string, a variable or `property('name')`. */
  evaluate(expression: string, depth = 0): string | undefined {
    const [, property] = /^(?:\w+\.)*(?:property\(|ext\[|extra\[)["']([\w.-]+)["'][)\]]$/.exec(expression) ?? [];
    const [, variable] = /^(?:(?:project|rootProject|ext)\.)*(\w+)$/.exec(expression) ?? [];
    const name = property ?? variable;
    if (name) return this.valueOf(name, depth);
    const [, , content] = /^(["'])(.*)\1$/.exec(expression) ?? [];
    const expanded = content?.replace(
      REFERENCE,
      (written, braced?: string, bare?: string) => this.evaluate(braced ?? bare ?? '', depth) ?? written,
    );
    return expanded?.includes('$') ? undefined : expanded;
  }
}
