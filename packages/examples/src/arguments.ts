import { basename } from 'node:path';

/** The command line's arguments, one for each name. If any is missing, prints the usage and exits. */
export function requireArguments<const Names extends string[]>(
  ...names: Names
): [...{ [Index in keyof Names]: string }, ...string[]] {
  const [, script = '', ...values] = process.argv;
  if (values.length >= names.length) return values as ReturnType<typeof requireArguments<Names>>;
  console.error(`Usage: node ${basename(script)} ${names.join(' ')}`);
  process.exit(2);
}
