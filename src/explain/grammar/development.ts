import { each, type Grammar, takes } from './grammar.ts';
import { NO_VALUE } from './roles.ts';
import { like, many, maybe, one, type Rows, runs } from './rules.ts';

const NAMED: Grammar = { subcommands: {} };
const PACKAGES = takes(
  like(/^@?[\w./-]+@./, 'A package, with the version wanted after the @.'),
  many('A package.'),
);
const PASSED_ON = many('An argument that is passed on to it.', { foreign: true });
const SCRIPT = takes(one('The name of a script in the "scripts" part of package.json.'), PASSED_ON);
const TOOL: Grammar = {
  optionsFirst: true,
  operands: [one('The package whose command to run.'), PASSED_ON],
};
const RUNS = takes(runs());

const RESOURCES = takes(
  like(/^[\w.]+\/[\w.-]+$/, 'A resource in the cluster, as type/name.'),
  one('The type of resource, such as pods, services or deployments.'),
  many('The name of the resource.'),
);
const RESOURCE = takes(many('The resource, as type/name or as a type and then a name.'));
const POD = one('The pod, or a resource that has pods, as type/name.');

const GO_PACKAGES = takes(
  like(/^\.\/\.\.\.$/, 'The package in this directory, and all the packages below it.'),
  like(/@/, 'A package, with the version wanted after the @.'),
  many('A package, or a Go source file.'),
);

export const DEVELOPMENT_TOOLS: Rows<Grammar> = {
  npm: {
    subpages: true,
    sharesOptions: true,
    subcommands: {
      'install i add': PACKAGES,
      'uninstall remove rm un': PACKAGES,
      'update up upgrade': PACKAGES,
      'ls list': PACKAGES,
      'view info show': takes(one('The package.'), many('A field to show, such as version.')),
      run: { ...SCRIPT, page: 'npm-run-script' },
      'run-script': SCRIPT,
      'test t': takes(PASSED_ON),
      'init create': takes(one('The starter to use: npm runs the package create-NAME.'), PASSED_ON),
      'exec x': TOOL,
      config: {
        keywords: {
          set: 'Changes a setting.',
          get: 'Shows a setting.',
          'list ls': 'Shows the settings.',
          delete: 'Removes a setting.',
        },
        operands: [one('The setting.'), many('Its new value.')],
      },
      cache: {
        keywords: {
          clean: 'Empties the cache.',
          verify: 'Checks the cache, and deletes what is not needed.',
        },
      },
      audit: { keywords: { fix: 'Also installs compatible updates that repair the problems.' } },
    },
  },
  npx: {
    ...TOOL,
    says: "Runs a JavaScript package's command, and downloads the package first if it is missing.",
  },
  'bunx uvx': TOOL,
  'yarn pnpm bun': {
    operands: [one('What to run. Usually it is a script in package.json.'), PASSED_ON],
    subcommands: { ...each('add remove install', PACKAGES), run: SCRIPT, dlx: TOOL, exec: RUNS },
  },
  'poetry uv pipenv': { subcommands: { run: RUNS } },
  bundle: { subpages: true, subcommands: { exec: RUNS } },
  'helm terraform tofu aws gcloud az rustup nvm pyenv conda mamba brew dotnet deno': NAMED,
  'minikube kind pm2 corepack pre-commit ollama ruff apk': NAMED,
  'kustomize kubeadm packer twine flask golangci-lint': NAMED,
  'tini dumb-init': RUNS,
  'gosu su-exec': takes(one('The user to run it as.'), runs()),
  cargo: {
    subpages: true,
    subcommands: {
      ...each('add install uninstall', takes(many('A crate, which is a Rust package.'))),
      'build b': {},
      clippy: takes(PASSED_ON),
      'run r': takes(PASSED_ON),
      'test t': takes(one('Only tests whose names contain this are run.'), PASSED_ON),
    },
  },
  go: {
    words: 'exact',
    subcommands: each('build run test install get vet fmt generate list', GO_PACKAGES),
  },
  gh: {
    says: 'Works with GitHub from the command line.',
    subpages: true,
    subcommands: each('auth pr issue repo release run workflow secret gist', NAMED),
  },
  kubectl: {
    says: 'Inspects and changes what runs in a Kubernetes cluster.',
    subpages: true,
    sharesOptions: true,
    subcommands: {
      ...each('get describe delete edit', RESOURCES),
      ...each('scale expose wait', RESOURCE),
      ...each('config top set auth', NAMED),
      create: { subcommands: { secret: NAMED, service: NAMED } },
      rollout: { subcommands: each('status restart undo history pause resume', RESOURCE) },
      logs: takes(POD, maybe('The container in the pod.')),
      exec: takes(POD, runs()),
      run: takes(one('A name for the new pod.'), runs()),
      'port-forward': takes(
        POD,
        many('The port on this machine, and after a colon the port in the cluster.'),
      ),
    },
  },
  pytest: {
    says: 'Finds and runs Python tests.',
    operands: [many('A file or directory of tests, or one test as file::name.')],
  },
  ffmpeg: takes(many('The output file. Its extension chooses the format, unless -f does.')),
  pacman: {
    options: { '-s -o --asdeps --asexplicit': NO_VALUE },
    operands: [many('A package.')],
    when: {
      '-S': { under: /TO -S/ },
      '-R': { under: /-R/ },
      '-Q': { under: /-Q/ },
      '-D': { under: /-D/ },
      '-F': { under: /-F/, operands: [many('The file to look for, or with -l a package.')] },
      '-U': { under: /-U/, operands: [many('A package file.')] },
      '-S&-s -Q&-s': takes(many('What to search for.')),
      '-Q&-o': takes(many('The file whose package to find.')),
    },
  },
};
