import { COMMANDS, type CommandName, type Syntax } from './commands.js';
import { OPTIONS, type Option } from './options.js';

const USAGE_COLUMNS = 36;
const OPTION_COLUMNS = 30;

export function generalHelp(): string {
  const usages = Object.entries(COMMANDS).map(([name, { operands, summary }]) =>
    row(`readseeker ${name} ${operands}`, summary, USAGE_COLUMNS),
  );
  return `Read parts of remote files by HTTP range requests.

Usage:
${usages.join('\n')}
${row('readseeker COMMAND --help', "show a command's options and examples", USAGE_COLUMNS)}
${row('readseeker --version', 'print the version', USAGE_COLUMNS)}

Example:
  readseeker ls https://example.com/archive.zip

Proxies come from http_proxy, https_proxy, all_proxy and no_proxy.
Exit codes: 0 success, 1 failure, 2 wrong usage.`;
}

export function commandHelp(command: CommandName): string {
  const { operands, summary, details, examples, options }: Syntax = COMMANDS[command];
  const known: Record<string, Option> = OPTIONS;
  const letters = new Set<string | undefined>([undefined]);
  const rows = Object.entries(options).map(([name, help]) => {
    const { short, value } = known[name] ?? {};
    const letter = letters.has(short) ? '    ' : `-${short}, `;
    letters.add(short);
    return row(`${letter}--${name} ${value?.placeholder ?? ''}`, help, OPTION_COLUMNS);
  });
  return `Usage: readseeker ${command} ${operands}

${summary.replace(/^./, (first) => first.toUpperCase())}.
${details}

${examples.length > 1 ? 'Examples' : 'Example'}:
${examples.map((example) => `  readseeker ${command} ${example}`).join('\n')}

Options:
${rows.join('\n')}`;
}

function row(term: string, help: string, columns: number): string {
  return `  ${term.padEnd(columns)}${help.replaceAll('\n', `\n  ${' '.repeat(columns)}`)}`;
}
