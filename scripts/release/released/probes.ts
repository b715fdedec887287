// Turns the report of a released entry point into a module that holds each export as it was and as it is.
import ts from 'typescript';

/** Only we make these, so they may gain members. A user may have implemented any other interface. */
export const MADE_ONLY_BY_US = [
  'Archive',
  'CachedSource',
  'Entry',
  'LoggedRequest',
  'Random',
  'SharedSource',
];

export type Kind = 'value' | 'class' | 'interface' | 'alias';

export interface Probes {
  code: string;
  /** Without a kind, it was passed on from another entry point, which has its own report. */
  exports: Map<string, Kind | undefined>;
}

type Declaration =
  | ts.FunctionDeclaration
  | ts.VariableDeclaration
  | ts.ClassDeclaration
  | ts.InterfaceDeclaration
  | ts.TypeAliasDeclaration;

/**
 * The module declares the pairs `[was, is]` as `X$type`, `X$value` and `X$arguments`. A name inside a
 * released declaration means today's export, as it would in a user's program.
 */
export function probesFor(specifier: string, report: string): Probes {
  const file = ts.createSourceFile('report.d.ts', report, ts.ScriptTarget.Latest, true);
  const publicNames = exportedNames(file);
  const exports: Probes['exports'] = new Map(
    [...publicNames.values()].map((name) => [name, undefined]),
  );
  const lines = file.statements.filter(ts.isImportDeclaration).map((each) => each.getText());

  for (const node of file.statements.flatMap(declarationsIn)) {
    const local = nameOf(node);
    const name = publicNames.get(local);
    if (name) {
      exports.set(name, kindOf(node));
      lines.push(
        `import { ${name} as ${local} } from '${specifier}';`,
        print(node, `${local}$was`),
      );
      lines.push(...pairsFor(node, name));
    } else {
      // Nobody could make an instance of a class that was not exported.
      const isOurs = ts.isClassDeclaration(node) || MADE_ONLY_BY_US.includes(local);
      lines.push(isOurs ? `type ${local} = any;` : print(node, local));
    }
  }
  return { code: [`import * as $module from '${specifier}';`, ...lines].join('\n'), exports };
}

/** From the name that the report uses inside, such as `open_2`, to the exported one. */
function exportedNames({ statements }: ts.SourceFile): Map<string, string> {
  const names = new Map<string, string>();
  for (const node of statements.flatMap(declarationsIn)) {
    if (hasModifier(node, ts.ModifierFlags.Export)) names.set(nameOf(node), nameOf(node));
  }
  for (const { exportClause } of statements.filter(ts.isExportDeclaration)) {
    const elements = exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [];
    for (const { name, propertyName = name } of elements) names.set(propertyName.text, name.text);
  }
  return names;
}

function declarationsIn(node: ts.Statement): readonly Declaration[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations;
  const isDeclaration =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node);
  return isDeclaration ? [node] : [];
}

function nameOf({ name }: Declaration): string {
  return name?.getText() ?? 'default';
}

function kindOf(node: Declaration): Kind {
  if (ts.isClassDeclaration(node)) return 'class';
  if (ts.isInterfaceDeclaration(node)) return 'interface';
  return ts.isTypeAliasDeclaration(node) ? 'alias' : 'value';
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

function pairsFor(node: Declaration, name: string): string[] {
  const pair = (role: string, wrap: (local: string) => string): string =>
    `type ${name}$${role} = [${wrap(`${nameOf(node)}$was`)}, ${wrap(nameOf(node))}];`;
  const type = pair('type', (local) => local);
  const value = pair('value', (local) => `typeof ${local}`);
  if (!ts.isClassDeclaration(node)) return [kindOf(node) === 'value' ? value : type];

  // A report leaves out a private constructor, so it shows none for a class made by a factory.
  const isAbstract = hasModifier(node, ts.ModifierFlags.Abstract);
  if (
    !isAbstract &&
    !node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) &&
    !node.members.some(ts.isConstructorDeclaration)
  ) {
    return [type, value];
  }
  const constructor = `${isAbstract ? 'abstract ' : ''}new (...args: infer A) => unknown`;
  return [
    type,
    value,
    pair('arguments', (local) => `typeof ${local} extends ${constructor} ? A : never`),
  ];
}

function print(node: Declaration, name: string): string {
  let text = (ts.isVariableDeclaration(node) ? node.parent.parent : node).getText();
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    for (const member of node.members) {
      if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) {
        text = text.replace(member.getText(), () => asProperty(member, nameOf(node)));
      }
    }
  }
  return text.replace(new RegExp(`\\b${nameOf(node)}\\b`), () => name);
}

/** The compiler lets a method's parameter narrow unnoticed, but not that of a function property. */
function asProperty(method: ts.MethodDeclaration | ts.MethodSignature, owner: string): string {
  const join = (nodes: readonly ts.Node[] = [], separator = ', '): string =>
    nodes.map((each) => each.getText()).join(separator);
  const name = `${method.name.getText()}${method.questionToken ? '?' : ''}`;
  const generics = method.typeParameters ? `<${join(method.typeParameters)}>` : '';
  const result = method.type?.getText().replace(/^this$/, owner);
  return `${join(method.modifiers, ' ')} readonly ${name}: ${generics}(${join(method.parameters)}) => ${result};`;
}
