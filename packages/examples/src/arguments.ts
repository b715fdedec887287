import { basename } from 'node:path';

/** A string for each name, and then any others. */
type Arguments<Names extends string[]> = [...{ [Index in keyof Names]: string }, ...string[]];

/** The command line's arguments, one for each name. Prints the usage and exits if one is missing. */
export function requireArguments<Names extends string[]>(...names: Names): Arguments<Names> {
  const [, script = '', ...values] = process.argv;
  const wantsHelp = values.includes('--help') || values.includes('-h');
  if (values.length >= names.length && !wantsHelp) return values as Arguments<Names>;
  console.error(`Usage: node ${basename(script)} ${names.join(' ')}`);
  process.exit(2);
}
