// Installs what is missing, then compiles what changed.
import { install, ROOT, run } from './workspace.js';

install(ROOT);
run(process.execPath, ['node_modules/typescript/bin/tsc', '--build']);
