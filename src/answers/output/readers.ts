import { blkid } from './readers/blkid.ts';
import { df } from './readers/df.ts';
import { dig } from './readers/dig.ts';
import { fdisk } from './readers/fdisk.ts';
import { free } from './readers/free.ts';
import { fstab } from './readers/fstab.ts';
import { gitStatus } from './readers/git-status.ts';
import { id } from './readers/id.ts';
import { ifconfig } from './readers/ifconfig.ts';
import { iostat } from './readers/iostat.ts';
import { ipAddress } from './readers/ip-address.ts';
import { ipRoute } from './readers/ip-route.ts';
import { ls } from './readers/ls.ts';
import { lsblk } from './readers/lsblk.ts';
import { meminfo } from './readers/meminfo.ts';
import { mount } from './readers/mount.ts';
import { netstat } from './readers/netstat.ts';
import { ping } from './readers/ping.ts';
import { ps } from './readers/ps.ts';
import { ss } from './readers/ss.ts';
import { stat } from './readers/stat.ts';
import { systemctlList } from './readers/systemctl-list.ts';
import { systemctlStatus } from './readers/systemctl-status.ts';
import { top } from './readers/top.ts';
import { traceroute } from './readers/traceroute.ts';
import { uptime } from './readers/uptime.ts';
import { vmstat } from './readers/vmstat.ts';
import type { Reader } from './reading.ts';

export const READERS: Reader[] = [
  blkid,
  df,
  dig,
  fdisk,
  free,
  fstab,
  gitStatus,
  id,
  ifconfig,
  iostat,
  ipAddress,
  ipRoute,
  ls,
  lsblk,
  meminfo,
  mount,
  netstat,
  ping,
  ps,
  ss,
  stat,
  systemctlList,
  systemctlStatus,
  top,
  traceroute,
  uptime,
  vmstat,
];
