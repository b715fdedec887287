import { basename } from 'node:path';

/** A name in brackets is optional. */
type Arguments<Names extends string[]> = [
  ...{ [Index in keyof Names]: Names[Index] extends `[${string}]` ? string | undefined : string },
  ...string[],
];

/** The command line's arguments, one for each name. Prints the usage and exits if one is missing. */
export function requireArguments<const Names extends string[]>(...names: Names): Arguments<Names> {
  const [, script = '', ...values] = process.argv;
  const required = names.filter((name) => !name.startsWith('['));
  const wantsHelp = values.includes('--help') || values.includes('-h');
  if (values.length >= required.length && !wantsHelp) return values as Arguments<Names>;
  console.error(`Usage: node ${basename(script)} ${names.join(' ')}`);
  process.exit(2);
}
