/**
 * Commands that want each long option written in full. The rest read theirs with GNU getopt, which takes any
 * unique start, such as --rev for --reverse. curl took those too, until version 8.8.
 */
const COMMANDS = new Set(
  [
    'bash sh dash zsh python python3 perl ruby node java gcc cc g++ go jq tree vim vi zstd unzstd',
    'curl rsync logrotate cryptsetup ufw smbclient docker podman docker-compose kubectl',
    'apt apt-get apt-cache apt-mark dpkg dpkg-query dpkg-deb update-alternatives rpm ps',
  ].flatMap((names) => names.split(' ')),
);

/** The same for one level alone: most of git's subcommands take a start. */
const LEVELS = new Set(['git', 'git log', 'git show', 'git diff', 'git rev-parse', 'git rev-list']);

export function needsFullNames(path: readonly string[]): boolean {
  return COMMANDS.has(path[0] ?? '') || LEVELS.has(path.join(' '));
}
