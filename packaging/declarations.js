import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

/**
 * What an entry point exports, with the types that those exports refer to.
 * @param {{ specifier: string, folder: string, types: string }} entryPoint
 */
export function declarationsOf({ specifier, folder, types }) {
  const scratch = mkdtempSync(join(tmpdir(), 'annal-surface-'));
  const compilerOptions = { target: 'es2023', module: 'nodenext', strict: true, skipLibCheck: true };
  const unreported = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'new'),
      },
      messages: { extractorMessageReporting: unreported, tsdocMessageReporting: unreported },
    },
  });
  try {
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback(message) {
        message.handled = true;
      },
    });
    const report = readFileSync(join(scratch, 'report.api.md'), 'utf8');
    const code = report.slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'));
    return `// ${specifier}\n\n${code.replace(/^ *\/\/.*\n/gm, '').trim()}\n`;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
