import { describe, expect, test } from 'vitest';
import { explain } from '../../src/explain/explain.ts';
import { manuals } from '../real-manuals.ts';

const summaryOf = (line) => explain(line, manuals).summary;

describe('the summary says what the line does', () => {
  test.each([
    [
      "find /var/log -type f -name '*.log' -mtime +30 -delete",
      'Deletes the files under /var/log whose name ends in ".log" and that were last modified more than 30 full days ago.',
    ],
    ['grep -v x f | wc -l', 'Takes the lines of f that do not contain "x", then counts the lines.'],
    ['sudo apt install -y vim', 'Installs the package vim, as root.'],
    ['echo hi >> f', 'Adds "hi" to the end of f.'],
    ['[ -d a ] || mkdir a', 'Checks whether a exists and is a directory; if not, creates the directory a.'],
    ['curl -fsSL https://a.org/i | sh', 'Fetches https://a.org/i, then runs that text as shell commands.'],
    ['n=$(whoami)', 'Stores your user name in the variable n.'],
    [
      'cd a\nmake\npwd',
      'Runs these steps in order:\n1. Changes to the directory a.\n2. Runs the steps for the default target of the Makefile.\n3. Prints the path of the current directory.',
    ],
    ['RUN python3 -m venv .venv', 'Creates a Python virtual environment in .venv.'],
  ])('%j', (line, summary) => expect(summaryOf(line)).toBe(summary));
});

describe('it follows what the shell and the command really do', () => {
  test.each([
    ['ls > f 2>&1', /both output and errors to f/],
    ['ls 2>&1 > f', /writes the output to f/],
    ['find . -name a -o -name b -delete', /that are named "b" and that are not named "a"/],
    ['find . ! \\( -empty -o -user a \\)', /not empty and that do not belong/],
    ['find . -executable', /executable by you/],
    ['find . -name a -exec rm {} +', /^Deletes the files under/],
    ['find . -exec grep -q x {} \\; -delete', /where that succeeds, deletes/],
    ['find . -name .git -prune -o -type f -print', /all files .*skipping.*named ".git"/],
    ['find . -mtime +0', /at least 24 hours/],
    ['find . -print0 | xargs -0 chmod 644', /permissions of each one to 644/],
    ['true && ls || pwd', /if any of that fails/],
    ['false || ls && pwd && id', /if any of that succeeds.*if that succeeds/],
    ['while read -r l; do echo "$l"; done < f', /^Reads f line by line/],
    ['sudo su -', /^Starts a shell as root\.$/],
    ['python3 a.py --port 80', /Python script a.py/],
    ['install -m 755 -d /opt/a', /^Creates the directory \/opt\/a/],
    ['pacman -Syu --noconfirm', /^Upgrades all/],
    ['docker run alpine ls /', /gives it the command "ls \/"/],
    ['gcc -c a.c -o a.o', /^Compiles a.c/],
    ['find . -exec ls -t {} \\;', /lists each one\.$/],
    ['fsck -n /dev/sdb1', /without changing it/],
    ['rpm -ivh a.rpm', /^Installs a.rpm/],
    ['getent passwd ann', /^Looks up ann in the system database passwd/],
    ['tail -n +2 f', /everything from line 2 on/],
    ['rsync -an --delete a/ b', /trial run/],
    ['echo "$(rm f)"', /The part \$\(rm f\) deletes f/],
    ['# umount /mnt', /^Detaches.*\n.*a shell ignores the line/],
  ])('%s', (line, meaning) => expect(summaryOf(line)).toMatch(meaning));
});

describe('it says only what is known', () => {
  test.each([
    'frobnicate a',
    'rm --frobnicate a',
    'pacman -Rp vim',
    'rpm -qi bash',
    "paste -s -d '\\n' a",
    'apt-get install --simulate vim',
    'find . -exec rm {}',
    'find . -depth -name a -prune -o -print',
    "echo 'a",
    'FROM debian\nRUN ls',
  ])('%j has none', (line) => expect(summaryOf(line)).toBeUndefined());

  test('an unknown command is only named', () => {
    expect(summaryOf('frobnicate -x | wc -l')).toBe('Runs frobnicate, then counts the lines.');
  });

  test('a function hides the command of its name', () => {
    expect(summaryOf('rm() { pwd; }; rm a')).not.toMatch(/deletes/);
  });
});
