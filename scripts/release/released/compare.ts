// Finds the exports of a release that are now gone or narrower.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { linkedProject } from '../commands.js';
import { hasModifier, type Kind, MADE_ONLY_BY_US, probesFor } from './probes.js';

/** `reports` holds the API report of each entry point, by its specifier. */
export async function findBreaks(reports: Map<string, string>): Promise<string[]> {
  const folder = linkedProject();
  const modules = [...reports].map(([specifier, report], index) => {
    const { code, exports } = probesFor(specifier, report);
    const path = join(folder, `${index}.d.ts`);
    writeFileSync(path, code);
    return { specifier, exports, path };
  });
  const program = ts.createProgram(
    modules.map(({ path }) => path),
    {
      strict: true,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      typeRoots: [join(folder, 'node_modules/@types')],
    },
  );

  const breaks: string[] = [];
  for (const { specifier, exports, path } of modules) {
    const comparison = new Comparison(program, path);
    const values = Object.keys(await import(specifier));
    for (const [name, kind] of exports) {
      const isValue = kind === 'value' || kind === 'class';
      const isGone = !comparison.isExported(name) || (isValue && !values.includes(name));
      const faults = isGone ? [`${name} is gone`] : comparison.faultsOf(name, kind);
      breaks.push(...[...faults].map((fault) => `${specifier}: ${fault}`));
    }
  }
  return breaks;
}

/** Judges the pairs of one module of probes. */
class Comparison {
  readonly #checker: ts.TypeChecker;
  readonly #file: ts.SourceFile;

  constructor(program: ts.Program, path: string) {
    const file = program.getSourceFile(path);
    if (!file) throw new Error(`The compiler has not read ${path}.`);
    this.#checker = program.getTypeChecker();
    this.#file = file;
  }

  isExported(name: string): boolean {
    const module = this.#checker.getAliasedSymbol(this.#symbol('$module'));
    return this.#checker.getExportsOfModule(module).some((each) => each.name === name);
  }

  *faultsOf(name: string, kind: Kind | undefined): Iterable<string> {
    const [types, values] = [this.#pair(`${name}$type`), this.#pair(`${name}$value`)];
    const parameters = this.#pair(`${name}$arguments`);

    if (kind === 'value' && values) yield* this.#stillGives(name, ...values);
    if (kind === 'class' && values) yield* this.#keepsMembers(name, ...values, true);
    if (parameters) yield* this.#stillTakes(`new ${name}`, ...parameters);
    if (!types) return;
    yield* this.#keepsMembers(name, ...types, kind === 'class');
    if (kind === 'class') yield* this.#asksNoMoreOfSubclasses(name, ...types);
    else if (!MADE_ONLY_BY_US.includes(name)) yield* this.#stillTakes(name, ...types);
  }

  *#stillGives(name: string, was: ts.Type, is: ts.Type): Iterable<string> {
    if (!this.#checker.isTypeAssignableTo(is, was)) yield `${name} no longer serves as it did`;
  }

  *#stillTakes(name: string, was: ts.Type, is: ts.Type): Iterable<string> {
    if (!this.#checker.isTypeAssignableTo(was, is)) yield `${name} no longer takes all that it did`;
  }

  /** An option may widen. A method, a read-only member or any member of a class is relied on. */
  *#keepsMembers(name: string, was: ts.Type, is: ts.Type, isClass: boolean): Iterable<string> {
    const today = this.#members(is);
    for (const [key, member] of this.#members(was)) {
      const present = today.get(key);
      if (!present || accessOf(present) < accessOf(member)) {
        yield `${name}.${key} is gone`;
      } else if (isClass || isMarked(member, ts.ModifierFlags.Readonly)) {
        yield* this.#stillGives(`${name}.${key}`, this.#typeOf(member), this.#typeOf(present));
      }
    }
  }

  *#asksNoMoreOfSubclasses(name: string, was: ts.Type, is: ts.Type): Iterable<string> {
    const before = this.#members(was);
    for (const [key, member] of this.#members(is)) {
      if (!isMarked(member, ts.ModifierFlags.Abstract)) continue;
      const earlier = before.get(key);
      if (earlier && isMarked(earlier, ts.ModifierFlags.Abstract)) {
        yield* this.#stillTakes(`${name}.${key}`, this.#typeOf(earlier), this.#typeOf(member));
      } else {
        yield `${name}.${key} is newly abstract`;
      }
    }
  }

  #members(type: ts.Type): Map<string, ts.Symbol> {
    const members = this.#checker.getPropertiesOfType(type);
    const own = members.filter(({ name }) => name !== 'prototype' && !name.startsWith('#'));
    return new Map(own.map((member) => [this.#checker.symbolToString(member), member]));
  }

  #typeOf(member: ts.Symbol): ts.Type {
    return this.#checker.getTypeOfSymbol(member);
  }

  #symbol(name: string): ts.Symbol {
    const symbol = this.#checker.resolveName(name, this.#file, ts.SymbolFlags.All, true);
    if (!symbol) throw new Error(`There is no probe ${name}.`);
    return symbol;
  }

  #pair(name: string): [was: ts.Type, is: ts.Type] | undefined {
    const node = this.#file.statements
      .filter(ts.isTypeAliasDeclaration)
      .find((each) => each.name.text === name);
    if (!node || !ts.isTupleTypeNode(node.type)) return undefined;
    const [was, is] = node.type.elements.map((each) => this.#checker.getTypeFromTypeNode(each));
    return was && is && [was, is];
  }
}

function isMarked({ declarations = [] }: ts.Symbol, flag: ts.ModifierFlags): boolean {
  return declarations.some((declaration) => hasModifier(declaration, flag));
}

/** Greater for a member that more code may use. */
function accessOf(member: ts.Symbol): number {
  if (isMarked(member, ts.ModifierFlags.Private)) return 0;
  return isMarked(member, ts.ModifierFlags.Protected) ? 1 : 2;
}
