import { aptPolicy } from './readers/apt-policy.ts';
import { aptSummary } from './readers/apt-summary.ts';
import { blkid } from './readers/blkid.ts';
import { chage } from './readers/chage.ts';
import { df } from './readers/df.ts';
import { dig } from './readers/dig.ts';
import { dockerPs } from './readers/docker-ps.ts';
import { dpkgList } from './readers/dpkg-list.ts';
import { du } from './readers/du.ts';
import { fdisk } from './readers/fdisk.ts';
import { free } from './readers/free.ts';
import { fstab } from './readers/fstab.ts';
import { gitStatus } from './readers/git-status.ts';
import { httpHeaders } from './readers/http-headers.ts';
import { id } from './readers/id.ts';
import { ifconfig } from './readers/ifconfig.ts';
import { iostat } from './readers/iostat.ts';
import { ipAddress } from './readers/ip-address.ts';
import { ipRoute } from './readers/ip-route.ts';
import { iptables } from './readers/iptables.ts';
import { jobs } from './readers/jobs.ts';
import { last } from './readers/last.ts';
import { ls } from './readers/ls.ts';
import { lsblk } from './readers/lsblk.ts';
import { lsblkFilesystems } from './readers/lsblk-filesystems.ts';
import { lscpu } from './readers/lscpu.ts';
import { lsof } from './readers/lsof.ts';
import { lvm } from './readers/lvm.ts';
import { mdstat } from './readers/mdstat.ts';
import { meminfo } from './readers/meminfo.ts';
import { mount } from './readers/mount.ts';
import { netstat } from './readers/netstat.ts';
import { nmap } from './readers/nmap.ts';
import { nmcli } from './readers/nmcli.ts';
import { passwd } from './readers/passwd.ts';
import { ping } from './readers/ping.ts';
import { ps } from './readers/ps.ts';
import { smartctl } from './readers/smartctl.ts';
import { ss } from './readers/ss.ts';
import { sshLog } from './readers/ssh-log.ts';
import { stat } from './readers/stat.ts';
import { sudoList } from './readers/sudo-list.ts';
import { swapon } from './readers/swapon.ts';
import { systemctlList } from './readers/systemctl-list.ts';
import { systemctlStatus } from './readers/systemctl-status.ts';
import { time } from './readers/time.ts';
import { timedatectl } from './readers/timedatectl.ts';
import { top } from './readers/top.ts';
import { traceroute } from './readers/traceroute.ts';
import { ufw } from './readers/ufw.ts';
import { uname } from './readers/uname.ts';
import { uptime } from './readers/uptime.ts';
import { vmstat } from './readers/vmstat.ts';
import type { Reader } from './reading.ts';

export const READERS: Reader[] = [
  aptPolicy,
  aptSummary,
  blkid,
  chage,
  df,
  dig,
  dockerPs,
  dpkgList,
  du,
  fdisk,
  free,
  fstab,
  gitStatus,
  httpHeaders,
  id,
  ifconfig,
  iostat,
  ipAddress,
  ipRoute,
  iptables,
  jobs,
  last,
  ls,
  lsblkFilesystems,
  lsblk,
  lscpu,
  lsof,
  lvm,
  mdstat,
  meminfo,
  mount,
  netstat,
  nmap,
  nmcli,
  passwd,
  ping,
  ps,
  smartctl,
  ss,
  sshLog,
  stat,
  sudoList,
  swapon,
  systemctlList,
  systemctlStatus,
  time,
  timedatectl,
  top,
  traceroute,
  ufw,
  uname,
  uptime,
  vmstat,
];
