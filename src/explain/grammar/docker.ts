import { each, type Grammar, takes } from './grammar.ts';
import { many, one, type Rows, runs } from './rules.ts';

const CONTAINER = one('The container, by name or ID.');
const CONTAINERS = takes(many('A container, by name or ID.'));
const IMAGES = takes(many('An image.'));
const NAMED: Grammar = { subcommands: {} };

const RUN: Grammar = {
  options: {
    '-p': 'docker-port',
    '-v': 'docker-volume',
    '-m': 'size',
  },
  operands: [one('The image to start from.', 'docker-image'), runs()],
};

const FOR_CONTAINERS: Rows<Grammar> = {
  ...each('start stop restart kill rm pause unpause logs attach stats top port wait diff', CONTAINERS),
  run: RUN,
  create: RUN,
  exec: {
    options: { '-u': { says: 'Runs the command as this user, given as user or user:group.' } },
    operands: [CONTAINER, runs()],
  },
  cp: takes(
    one('The source; container:path is inside a container.'),
    one('The destination; container:path is inside a container.'),
  ),
};

const FOR_IMAGES: Rows<Grammar> = {
  ...each('pull push history', takes(one('The image.', 'docker-image'))),
  save: IMAGES,
  build: takes(one('The build context: the directory whose files the build can use.')),
  tag: takes(one('The image.'), one('Its new name and tag.')),
};

const SERVICES = takes(many('A service of the Compose file.'));
const IN_SERVICE = takes(one('A service of the Compose file.'), runs());

export const COMPOSE: Grammar = {
  optionsBefore: true,
  subpages: true,
  subcommands: {
    ...each('up build logs start stop restart pull ps rm', SERVICES),
    exec: IN_SERVICE,
    run: IN_SERVICE,
  },
};

export const DOCKER: Grammar = {
  subpages: true,
  subcommands: {
    ...FOR_CONTAINERS,
    ...FOR_IMAGES,
    ...each('volume network system builder context swarm service node', NAMED),
    rmi: IMAGES,
    images: IMAGES,
    inspect: takes(many('A container, image or other object.')),
    container: { subcommands: { ...FOR_CONTAINERS, 'ls list ps': {} } },
    image: { subcommands: { ...FOR_IMAGES, rm: IMAGES, 'ls list': IMAGES } },
    compose: COMPOSE,
  },
};
