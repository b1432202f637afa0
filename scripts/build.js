// Installs what is missing, then compiles what changed.
import { compile } from './compile.js';
import { install, ROOT } from './workspace.js';

install(ROOT);
compile('.');
