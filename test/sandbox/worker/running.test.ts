import { describe, expect, test } from 'vitest';
import { sharedSandbox } from '../rig.ts';

const sandbox = sharedSandbox({ SANDBOX_ROOT: 'off', SANDBOX_TIMEOUT_SECONDS: '60' });
const run = (code: string, more = {}) => sandbox.run({ code, ...more });
const home = (path: string) => `/home/learner/${path}`;

describe('the result', () => {
  test.each([
    ['both streams in the order written', 'echo a; echo b >&2; echo c; echo d >/dev/stderr', 'a\nb\nc\nd\n'],
    ['the end of input at once', 'cat; read x; echo $?', '1\n'],
    ['no output as none', 'true', ''],
    ['a byte that is not UTF-8, spelt out', String.raw`printf 'a\xffb \xc3'`, String.raw`a\xffb \xc3`],
    ['control characters as they are', String.raw`printf 'a\0b\r\e[1m'`, 'a\0b\r\x1b[1m'],
    ['what a process substitution prints last', 'echo hi | tee >(wc -c) >/dev/null; wait', '3\n'],
    ['letters counted as UTF-8', 'x=café; echo ${#x}', '4\n'],
    ['an alias, as at a prompt', 'alias hi="echo hello"\nhi', 'hello\n'],
    ['the interpreter that #! names', '#!/usr/bin/perl\nprint 6 * 7', '42'],
    ['a here-document on the last line', 'cat <<END\nx\nEND', 'x\n'],
  ])('has %s', async (_, code, output) => {
    expect(await run(code)).toMatchObject({ ended: 'exited', exitCode: 0, output, changes: [] });
  });

  test('has every byte of output that came a byte at a time', async () => {
    expect((await run('for ((i = 0; i < 30000; i++)); do printf x; done')).output).toBe('x'.repeat(30_000));
  });

  test('is given standard input', async () => {
    expect((await run('read a; echo "<$a>"; wc -l', { stdin: 'é\n2\n3\n' })).output).toBe('<é>\n2\n');
  });

  test('takes neither exit 137 nor kill -9 for a limit', async () => {
    const [exited, killed] = await Promise.all([run('exit 137'), run('kill -9 $$')]);
    expect(exited).toMatchObject({ ended: 'exited', exitCode: 137 });
    expect(exited.signal).toBeUndefined();
    expect(killed).toMatchObject({ ended: 'exited', exitCode: 137, signal: 'SIGKILL' });
  });

  test('counts the time that the snippet took', async () => {
    expect((await run('sleep 0.3')).durationMs).toBeGreaterThanOrEqual(300);
  });

  test('names the files created, changed and deleted', async () => {
    const { changes } = await run(
      String.raw`touch /tmp/t $'tab\tand\nline' $'\xff'; chmod 600 README; sed -i s/pear/plum/ data/fruit.txt
       mv latest.log new.log; cat notes/* >/dev/null; touch gone; rm gone; chmod 000 logs`,
    );
    expect(changes).toEqual([
      { path: home('README'), change: 'modified' },
      { path: home('data/fruit.txt'), change: 'modified' },
      { path: home('latest.log'), change: 'deleted' },
      { path: home('logs'), change: 'modified' },
      { path: home('new.log'), change: 'created' },
      { path: home('tab\tand\nline'), change: 'created' },
      { path: home('\\xff'), change: 'created' },
      { path: '/tmp/t', change: 'created' },
    ]);
  });

  test("offers ShellCheck's findings only when the script fails", async () => {
    await expect.poll(async () => (await run('x = 1')).hints[0]).toMatch(/^ShellCheck, line 1: .*SC2283/);
    expect((await run('x = 1; true')).hints).toEqual([]);
  });
});

describe('the machine', () => {
  test("has the curriculum's tools", async () => {
    const tools =
      'awk sed bc jq git make gcc gpg ssh-keygen dpkg rpm vi ps pgrep tar cpio xz bzip2 zip rsync';
    const { output } = await run(`for t in ${tools}; do command -v $t >/dev/null || echo $t; done; echo end`);
    expect(output).toBe('end\n');
  });

  test('has manual pages, for the base system too', async () => {
    const { output } = await run('man ls | head -n 4; whatis -s 5 passwd');
    expect(output).toMatch(/^LS\(1\)[\s\S]*passwd \(5\)/);
  });

  test('has practice files to read, build and run', async () => {
    const { output } = await run(
      'grep -c ERROR latest.log; ls awkward/two*; make -sC project; project/build/hello; scripts/greet.sh',
    );
    expect(output).toBe('3\nawkward/two words.txt\nHello from make\nHello, learner!\n');
  });

  test('runs a script written in the home folder', async () => {
    expect((await run("echo 'echo ran' >s; chmod +x s; ./s")).output).toBe('ran\n');
  });

  test.each([
    ['vim', /not to a terminal/, /no terminal here for an editor/],
    ['top', /failed tty get/, /top -b/],
    ['curl http://example.invalid', /Could not resolve host/, /no network/],
    ['apt install x', /lock/, /cannot be installed/],
    ['systemctl status', /not been booted/, /no systemd/],
    ['touch /usr/x', /Read-only/, /home folder and in \/tmp/],
  ])('gives the real error of %s, and why', async (code, error, hint) => {
    const result = await run(code);
    expect(result).toMatchObject({ ended: 'exited', output: expect.stringMatching(error) });
    expect(result.hints[0]).toMatch(hint);
  });

  test('lets less print the file', async () => {
    expect(await run('less data/numbers.txt')).toMatchObject({
      exitCode: 0,
      output: expect.stringMatching(/^10\n9\n/),
    });
  });
});

describe('a snippet is refused', () => {
  test.each([
    ['if empty', { code: ' \n' }, /no code/],
    ['if too large', { code: `#${'é'.repeat(8192)}` }, /16385 bytes, over the limit of 16 KB/],
    ['if its input is too large', { code: 'cat', stdin: 'x'.repeat(65_537) }, /input .* 64 KB/],
    ['for a NUL', { code: 'echo \0' }, /NUL/],
    ['for sudo, where root labs are off', { code: 'echo "$(/usr/bin/sudo id)"' }, /does not allow root/],
    ['as root, where root labs are off', { code: 'id', root: true }, /does not allow root/],
  ])('%s', async (_, snippet, error) => {
    expect(await sandbox.run(snippet)).toMatchObject({
      ended: 'refused',
      exitCode: null,
      error: expect.stringMatching(error),
    });
  });

  test('but not at exactly the limit, nor for the mere word sudo', async () => {
    expect((await run('echo sudo #'.padEnd(16_384, 'x'))).output).toBe('sudo\n');
  });
});
