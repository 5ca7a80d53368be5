import { pattern } from '../pattern.ts';
import { aboutAll, code, fine, notice, problem, type Reader } from '../reading.ts';

const ROUTE = pattern(
  '{target:default|[0-9]+[.][0-9.]+(?:/[0-9]+)?}{via?: via [0-9a-f.:]+} dev {device:name}',
);
const TABLE_ROW = pattern(
  '{target:default|[0-9]+[.][0-9.]+} {gateway} {mask:ipv4} {flags:U[GH]*} {metric:int} {_:int} {_:int} {device:name}',
);

const valueAfter = (key: string, text: string): string =>
  new RegExp(`\\b${key} ([\\w.]+)`).exec(text)?.[1] ?? '';

export const ipRoute: Reader = (paste) => {
  const table = paste.all(TABLE_ROW);
  const routes = [
    ...paste.all(ROUTE).map(({ target, via, device, rest }) => ({
      target,
      device,
      rest,
      gateway: via.slice(' via '.length),
      metric: valueAfter('metric', rest),
    })),
    ...table.map((row) => ({
      ...row,
      target: row.mask === '0.0.0.0' ? 'default' : row.target,
      gateway: row.flags.includes('G') ? row.gateway : '',
    })),
  ];
  const defaults = routes
    .filter(({ target }) => target === 'default')
    .sort((a, b) => Number(a.metric) - Number(b.metric));
  const route = defaults[0] ?? routes[0];
  if (!route) return undefined;
  return {
    command: table.length > 0 ? 'route' : 'ip route',
    findings: [
      defaults.length === 0
        ? problem(
            'There is no default route here. If this is the whole table, only the listed networks can be reached, and not the internet. Renew DHCP, or run `sudo ip route add default via ROUTER`.',
            'default gateway internet',
          )
        : fine(
            `Traffic for other networks, such as the internet, leaves through ${code(route.device)}${route.gateway && ` to the router ${code(route.gateway)}, your default gateway`}.`,
            'default gateway router internet',
          ),
      defaults.length > 1 &&
        notice(
          `There are ${defaults.length} default routes. The one with the lowest metric is used.`,
          'two metric default',
        ),
      aboutAll(
        routes.filter(({ target, gateway }) => target !== 'default' && !gateway).map(({ target }) => target),
        (named) => fine(`No router is needed for ${named}, which the machine reaches directly.`),
      ),
      aboutAll(
        routes.filter(({ rest }) => rest.includes('linkdown')).map(({ device }) => device),
        (named) =>
          notice(
            `\`linkdown\` means that there is no link on ${named}. That is normal for an unused Docker bridge.`,
            'linkdown',
          ),
      ),
    ],
    columns: [
      [
        'destination',
        route.target,
        route.target === 'default'
          ? 'every address that no other route covers.'
          : 'the addresses that the route is for.',
      ],
      ['via, gateway', route.gateway, 'the router that gets the packets.'],
      ['dev, iface', route.device, 'the interface that they leave by.'],
      ['proto', valueAfter('proto', route.rest), 'what added the route.'],
      ['src', valueAfter('src', route.rest), "this machine's own address on that route."],
      ['metric', route.metric, 'its cost. Of two equal routes, the lower wins.'],
    ],
  };
};
