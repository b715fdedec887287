#!/usr/bin/env node
import { main } from './main.js';

// Everything has been written by now, and a proxy that never answered must not keep us waiting.
process.exit(await main(process.argv.slice(2)));
