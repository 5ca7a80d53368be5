import { pattern } from '../pattern.ts';
import { code, type Finding, fine, lookUp, notice, problem, type Reader } from '../reading.ts';

const STATUS = pattern('HTTP/{version:1[.][01]|2|3} {status:[1-5][0-9][0-9]}');
const HEADER = pattern(
  '{name:[Ll]ocation|[Ss]erver|[Cc]ontent-[Tt]ype|[Cc]ontent-[Ll]ength|[Cc]ache-[Cc]ontrol}: {value}',
);

const FAILURES: Record<string, string> = {
  400: 'the server could not understand the request',
  401: 'you must log in, or your credentials are wrong',
  403: 'the server refuses access. On your own server, check the permissions of the files and that there is an index page',
  404: 'there is nothing at that path',
  405: 'that method is not allowed there. `curl -I` sends HEAD, so try `curl -i`',
  429: 'you have sent too many requests',
  500: "the application failed. The server's error log has the reason",
  502: 'a proxy got no valid answer from the application behind it, which may not be running',
  503: 'the service is unavailable, as when it is overloaded or stopped',
  504: 'a proxy waited too long for the application behind it',
};

const HEADERS: Record<string, string> = {
  location: 'where to ask instead.',
  server: 'the software that answered.',
  'content-type': 'the kind of data.',
  'content-length': 'its size in bytes.',
  'cache-control': 'whether and for how long it may be cached.',
};

function statusFinding(status: string, location?: string): Finding {
  if (status === '304') return fine('304 means that your cached copy is still current.');
  if (status.startsWith('3'))
    return notice(
      `${status} is a ${/30[18]/.test(status) ? 'permanent' : 'temporary'} redirect${location ? ` to ${code(location)}` : ''}, not an error. \`curl -L\` follows it.`,
    );
  if (Number(status) < 300)
    return fine(
      `${status} means that ${status.startsWith('2') ? 'the request succeeded' : 'more is to follow'}.`,
    );
  return problem(
    `${status} means that ${lookUp(FAILURES, status) ?? (status.startsWith('4') ? 'the server rejects the request' : 'the server failed')}.`,
  );
}

export const httpHeaders: Reader = (paste) => {
  const responses = paste
    .all(STATUS)
    .map((response) => ({ ...response, headers: paste.all(HEADER, response.below) }));
  const [first] = responses;
  if (!first) return undefined;
  return {
    command: 'curl -I',
    findings: responses.map(({ status, headers }) =>
      statusFinding(status, headers.find(({ name }) => /location/i.test(name))?.value),
    ),
    columns: [
      ['HTTP', first.version, "the protocol's version."],
      ...first.headers.map(({ name, value }): [string, string, string] => [
        name,
        value,
        lookUp(HEADERS, name.toLowerCase()) ?? '',
      ]),
    ],
  };
};
