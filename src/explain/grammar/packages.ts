import { each, type Grammar, takes } from './grammar.ts';
import { NO_VALUE } from './roles.ts';
import { like, many, one, type Rows } from './rules.ts';

const PACKAGES = takes(
  like(/\.(deb|rpm)$/, 'A package file.'),
  like(/^[\w.+-]+=/, 'A package, and the version wanted.'),
  many('A package.'),
);
const PACKAGE_FILES = takes(many('A package file.'));
const SEARCH = takes(many('What to search for.'));
const OWNED = takes(many('The file whose package to find.'));

const packaging = (says: string): Grammar => ({ ...PACKAGES, says });

const APT: Rows<Grammar> = {
  ...each(
    'install reinstall remove purge upgrade autoremove show showpkg policy depends rdepends source build-dep download changelog',
    PACKAGES,
  ),
  search: SEARCH,
};

const GROUPS = takes(many('A group of packages.'));
const VERBS = {
  list: 'Lists them.',
  info: 'Shows the details.',
  install: 'Installs it.',
  remove: 'Removes it.',
  enable: 'Enables it.',
  disable: 'Disables it.',
  reset: 'Resets it.',
};

const DNF: Grammar = {
  subcommands: {
    ...each(
      'install upgrade update reinstall downgrade info autoremove check-update deplist localinstall repoquery',
      PACKAGES,
    ),
    'remove erase': PACKAGES,

    search: SEARCH,
    'provides whatprovides': OWNED,
    list: {
      ...PACKAGES,
      keywords: {
        installed: 'Only installed packages.',
        available: 'Only packages that can be installed.',
        'updates upgrades': 'Only packages with a newer version.',
        all: 'Both installed and available packages.',
      },
    },
    clean: takes(many('Which cached data to remove.')),
    mark: {
      ...PACKAGES,
      says: 'Changes whether a package counts as asked for or as a dependency.',
      keywords: {
        install: 'As asked for, so that autoremove keeps it.',
        remove: 'As a dependency, which autoremove may take away.',
      },
    },
    repolist: takes(one('Which repositories to list.')),
    'group groups': { ...GROUPS, says: 'Works with groups of packages.', keywords: VERBS },
    module: {
      says: 'Works with modules: sets of packages that come in several versions.',
      keywords: VERBS,
      operands: [many('A module, with its stream after a colon.')],
    },
    groupinstall: { ...GROUPS, says: 'Installs a group of packages.' },
    groupremove: { ...GROUPS, says: 'Removes a group of packages.' },
    grouplist: { ...GROUPS, says: 'Lists the groups of packages.' },
    history: {
      says: 'Shows past transactions, or acts on one.',
      keywords: {
        list: 'Lists them.',
        info: 'Shows the details of one.',
        undo: 'Reverses one.',
        redo: 'Repeats one.',
        rollback: 'Reverses all those after one.',
      },
      operands: [many('The transaction.')],
    },
  },
};

const LISTED = takes(many('A package, or a pattern for the names of packages.'));

export const PACKAGE_TOOLS: Rows<Grammar> = {
  apt: {
    also: ['apt-get', 'apt-cache'],
    subcommands: {
      ...APT,
      list: PACKAGES,
      install: packaging('Installs packages, with all that they depend on.'),
      reinstall: packaging('Installs packages again, over themselves.'),
      remove: packaging('Removes packages. Their configuration files stay, unless they are purged.'),
      purge: packaging('Removes packages along with their configuration files.'),
    },
  },
  'apt-get apt-cache aptitude': { subcommands: APT },
  'apt-mark': { subcommands: each('hold unhold auto manual', PACKAGES) },
  'apt-file': { subcommands: { 'search find': OWNED, 'list show': PACKAGES } },
  // Their actions are listed with the operands that follow them, which are not values.
  'dpkg dpkg-deb': {
    options: {
      '-i -r -P -l -L -s -S -p -c -I -x -X -e -f -b -W --configure --unpack --get-selections': NO_VALUE,
      '--compare-versions': { takes: 3 },
      '--force-': { says: 'Goes ahead despite the kind of problem named next.' },
    },
    operands: [many('A package.')],
    when: {
      '-i --unpack -c -I': PACKAGE_FILES,
      '-x -X -e': takes(one('A package file.'), one('The directory to extract into.')),
      '-f': takes(one('A package file.'), many('A field to show, such as Version.')),
      '-b': takes(one('The directory to build from.'), one('The package file to write.')),
      '-S': OWNED,
      '-l -W': LISTED,
    },
  },
  'dpkg-query': {
    options: { '-l -L -s -S -p -c -W': NO_VALUE },
    operands: [many('A package.')],
    when: { '-S': OWNED, '-l -W': LISTED },
  },
  'dpkg-reconfigure': PACKAGES,
  rpm: {
    under: /^(?!.*query)/i,
    options: { '-f': NO_VALUE },
    operands: [like(/\.rpm$/, 'A package file.'), many('A package.')],
    when: {
      '-e': { under: /erase/i },
      '-V': { under: /verify|selection/i, options: { '-a': { says: 'Verifies every installed package.' } } },
      '-q': { under: /query|selection/i },
      '-f': OWNED,
      '--import': takes(many('The public key to trust.')),
    },
  },
  'dnf yum': DNF,
  zypper: {
    subcommands: {
      'install in': PACKAGES,
      'remove rm': PACKAGES,
      'update up': PACKAGES,
      'info if': PACKAGES,
      'search se': SEARCH,
      'addrepo ar': takes(one('The address of the repository.', 'url'), one('A short name for it.')),
      'removerepo rr': takes(many('The repository.')),
      'modifyrepo mr': takes(many('The repository.')),
      'refresh ref': takes(many('The repository.')),
      'repos lr': {},
      'dist-upgrade dup': {},
      'list-updates lu': {},
      'what-provides wp': OWNED,
    },
  },
  'pip pip3': {
    subpages: true,
    sharesOptions: true,
    subcommands: each('install uninstall show', PACKAGES),
  },
  'snap flatpak': { subpages: true, subcommands: {} },
};
