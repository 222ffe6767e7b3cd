import { bashScript } from './bash.ts';
import { configPage } from './config-page.ts';
import { PAGE_FILES, SCRIPT_FILES } from './files.ts';
import { fishScript } from './fish.ts';
import { clientOutline, daemonOutline } from './outline.ts';
import { clientPage, daemonPage } from './program-pages.ts';
import { zshScript } from './zsh.ts';

/** The manual pages and completion scripts, which the build writes to dist/. */
export function generatedFiles(): Record<string, string> {
  const programs = [clientOutline(), daemonOutline()];
  return {
    [PAGE_FILES.tinge]: clientPage(),
    [PAGE_FILES.tinged]: daemonPage(),
    [PAGE_FILES.config]: configPage(),
    [SCRIPT_FILES.bash]: `${bashScript(programs)}\n`,
    [SCRIPT_FILES.zsh]: `${zshScript(programs)}\n`,
    [SCRIPT_FILES.fish]: `${fishScript(programs)}\n`,
  };
}
