export const VERSION = '0.1.0';

export const HELP = `Read parts of remote files by HTTP range requests.

Usage:
  readseeker info URL...         show size, validators and range support
  readseeker ls URL              list a zip, tar or tar.gz
  readseeker cat URL [ENTRY]     print a file, or one entry of an archive
  readseeker get URL             download over several connections

Options of cat:
  -r, --range A-B                bytes A to B inclusive; A- to the end; -N the last N

Options of get:
  -o, --output FILE              where to save; default: the URL's file name, here
  -c, --concurrency N            connections, 1 to 32; default 8
  -f, --force                    overwrite FILE

Options of all:
  -H, --header 'NAME: VALUE'     send a header; may be repeated
      --json                     print one JSON object a line (not with cat)
      --stats                    print the requests and bytes taken, on stderr
      --retries N                attempts after a failure; default 4
      --timeout SECONDS          how long a server may be silent; default 30
      --validate LEVEL           how to notice a replaced file:
                                 etag (default), last-modified, size or off
  -h, --help                     print this
  -V, --version                  print the version

Proxies come from http_proxy, https_proxy, all_proxy and no_proxy.
Exit codes: 0 success, 1 failure, 2 wrong usage.`;
