import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { failureAt } from '../../config/failure.ts';
import { expandPath, templateFolders } from '../../config/paths.ts';
import type { Entry } from '../../config/schema.ts';
import type { RenderJob } from '../engine/render/renderer.ts';
import { realPath } from '../system/links.ts';

export interface FileJob extends RenderJob {
  target: string;
}

/** Editors' swap and backup files, and other litter that is no template. */
const LITTER = /^(\.DS_Store|\.git|4913|\.tinge-.*\.tmp|\.#.*|#.*#|\..*\.sw[a-px]|.*\.swp|.*~)$/;

/** The files that an entry stands for. `reads` is told of each place that decides this. */
export function jobsOf(entry: Entry, configPath: string, reads: (path: string) => void): FileJob[] {
  const folders = templateFolders(configPath);
  const candidates = folders.map((folder) => expandPath(entry.template, folder));
  candidates.forEach(reads);
  const root = candidates.find((path) => existsSync(path)) ?? candidates[0] ?? entry.template;
  const target = expandPath(entry.target);
  const job = (name: string): FileJob => ({
    template: join(root, name),
    target: join(target, name),
    syntax: entry.syntax ?? 'jinja',
    folders: folders.slice(0, 1),
  });
  if (!isFolder(root)) return [job('')];

  // Neither a link back up nor a target inside the template folder may be walked without end.
  const visited = new Set([realPath(target)]);
  const walk = (folder: string, depth: number): string[] => {
    const path = join(root, folder);
    reads(join(path, '/'));
    visited.add(realPath(path));
    return namesIn(path).flatMap((name) => {
      if (!isFolder(join(path, name))) return join(folder, name);
      return depth > 1 && !visited.has(realPath(join(path, name))) ? walk(join(folder, name), depth - 1) : [];
    });
  };
  return walk('', entry.max_depth ?? Number.POSITIVE_INFINITY).map(job);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !LITTER.test(name))
      .sort();
  } catch (error) {
    throw failureAt(folder, error);
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
