// The SQLite store. `npm run bench -- events PART` runs one part.
import { runParts } from '../measure.js';
import { commands } from './commands.js';

await runParts({ commands });
