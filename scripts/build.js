import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

// The compiler neither removes the output of deleted files nor marks the executable.
rmSync('dist', { recursive: true, force: true });
execFileSync('tsc', ['--project', 'tsconfig.build.json'], { stdio: 'inherit' });
chmodSync('dist/src/cli/main.js', 0o755);
