import { type Grammar, type Keywords, takes } from './grammar.ts';
import { ADDRESS, INTERFACE, VALUE } from './roles.ts';
import { like, many, one } from './rules.ts';

const PROFILE = many('The connection profile.');
const WHICH: Keywords = {
  id: ['The profile, by name.', VALUE],
  uuid: ['The profile, by UUID.', VALUE],
  ifname: ['The network interface.', VALUE],
};

const PROPERTIES: Keywords = {
  ...WHICH,
  type: ['The kind of connection.', VALUE],
  'con-name connection.id': ['The name of the profile.', VALUE],
  'ip4 ip6 ipv4.addresses ipv4.address ipv6.addresses': ['The fixed address.', ADDRESS],
  'gw4 gw6 ipv4.gateway ipv6.gateway': ['The default gateway.', ADDRESS],
  'ipv4.method ipv6.method': ['How it gets its address: auto for DHCP, manual for a fixed one.', VALUE],
  'ipv4.dns ipv6.dns': ['The DNS servers.', VALUE],
  'autoconnect connection.autoconnect': ['Whether it connects by itself.', VALUE],
  ssid: ['The name of the Wi-Fi network.', VALUE],
};

const profile: Grammar = { keywords: WHICH, operands: [PROFILE] };
const properties: Grammar = {
  notOptions: /^[-+]\w+\./,
  keywords: PROPERTIES,
  operands: [
    like(/^[-+]?[a-z\d-]+\.[a-z]/, 'A property of the profile; + adds to its list and - removes from it.', {
      followedBy: one('The value for that property.'),
    }),
    one('The connection profile.'),
  ],
};
const SWITCH = takes(one('Its new state.', { choices: { on: 'Switches it on.', off: 'Switches it off.' } }));
const ON_DEVICE = takes(INTERFACE);

export const NMCLI: Grammar = {
  abbreviates: true,
  subcommands: {
    general: {
      says: 'NetworkManager’s own status and settings.',
      under: /^general/i,
      subcommands: { status: {}, hostname: takes(one('The new host name.')) },
    },
    networking: {
      says: 'Networking as a whole.',
      under: /^networking/i,
      subcommands: {
        on: { says: 'Switches networking on.' },
        off: { says: 'Switches networking off.' },
        connectivity: {},
      },
    },
    radio: {
      says: 'The radio switches.',
      under: /^radio/i,
      subcommands: { wifi: SWITCH, wwan: SWITCH, all: SWITCH },
    },
    connection: {
      says: 'Connection profiles: the saved settings for each network.',
      under: /^connection/i,
      subcommands: {
        show: profile,
        up: profile,
        down: profile,
        add: properties,
        modify: properties,
        edit: profile,
        delete: profile,
        reload: {},
        import: { keywords: { type: ['The kind of VPN.', VALUE], file: ['The file to import.', VALUE] } },
      },
    },
    device: {
      says: 'Network interfaces.',
      under: /^device/i,
      subcommands: {
        status: {},
        show: ON_DEVICE,
        set: {
          ...ON_DEVICE,
          keywords: {
            managed: ['Whether NetworkManager looks after it.', VALUE],
            autoconnect: ['Whether it connects by itself.', VALUE],
          },
        },
        connect: { ...ON_DEVICE, says: 'Connects the interface, with a profile that suits it.' },
        disconnect: {
          ...ON_DEVICE,
          says: 'Disconnects the interface, and keeps it from reconnecting by itself.',
        },
        wifi: {
          says: 'Wi-Fi networks.',
          subcommands: {
            list: { says: 'Lists the Wi-Fi networks in range.', keywords: WHICH },
            connect: {
              says: 'Connects to a Wi-Fi network.',
              keywords: { ...WHICH, password: ['The password of the network.', VALUE] },
              operands: [one('The name (SSID) of the network.')],
            },
            rescan: { says: 'Scans for Wi-Fi networks again.', keywords: WHICH },
            hotspot: {
              says: 'Starts a Wi-Fi hotspot.',
              keywords: { ...PROPERTIES, password: ['Its password.', VALUE] },
            },
          },
        },
      },
    },
    monitor: { says: 'Prints NetworkManager’s changes as they happen.' },
  },
};
