// Runs the tool on the examples of the manual, which are diffs without imports.
import { migrate, type Options } from '../../src';
import type { Example } from '../../src/reasons/examples';
import { scratch } from './files';

const javaImports = (...packages: string[]) => packages.map((name) => `import ${name}.*;\n`).join('');

export const IMPORTS: Record<Example['framework'] | 'Acme' | 'CDI' | 'JPA', string> = {
  Spring: javaImports(
    'org.springframework.beans.factory.annotation',
    'org.springframework.stereotype',
    'jakarta.annotation',
  ),
  Jakarta: javaImports('jakarta.inject'),
  CDI: javaImports('jakarta.inject', 'jakarta.enterprise.context'),
  Acme: 'import com.acme.Attr;\n',
  JPA: javaImports('jakarta.persistence'),
  'Log4j 2': '',
  'Log4j 3': javaImports('org.apache.logging.log4j.plugins', 'org.apache.logging.log4j.plugins.validation.constraints'),
  Inversify: "import { inject, injectable } from 'inversify';\n",
  NestJS: "import { Inject } from '@nestjs/common';\n",
  Angular: "import { Input } from '@angular/core';\n",
  TypeScript: '',
};

/** The text before (`-`) or after (`+`) a diff. */
export const sideOf = (diff: string, sign: '-' | '+') =>
  diff
    .split('\n')
    .filter((line) => !line.startsWith(sign === '-' ? '+' : '-'))
    .map((line) => line.slice(1))
    .join('\n');

export function planFiles(framework: keyof typeof IMPORTS, files: Record<string, string>, options: Options = {}) {
  const withImports = Object.entries(files).map(([name, text]) => [
    name,
    /\.(java|ts)$/.test(name) ? IMPORTS[framework] + text : text,
  ]);
  const root = scratch(Object.fromEntries(withImports));
  return migrate({ cwd: root, root, ...options });
}
