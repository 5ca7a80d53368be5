# Commands whose page has no telling summary, or one that it shares with other commands.
atq.1: { summary: list the jobs that at has waiting }
atrm.1: { summary: "remove waiting at jobs, by their numbers" }
batch.1: { summary: run a job once the system's load is low }
bunzip2.1: { summary: decompress .bz2 files }
bzcat.1: { summary: "decompress .bz2 files to standard output, leaving them as they are" }
egrep.1: { summary: "print lines that match extended regular expressions, as grep -E does" }
fgrep.1: { summary: "print lines that contain fixed strings, as grep -F does" }
rgrep.1: { summary: "search whole directories for matching lines, as grep -r does" }
gunzip.1: { summary: decompress .gz files }
zcat.1: { summary: "decompress .gz files to standard output, leaving them as they are" }
unxz.1: { summary: decompress .xz files }
xzcat.1: { summary: "decompress .xz files to standard output, leaving them as they are" }
unzstd.1: { summary: decompress .zst files }
zstdcat.1: { summary: "decompress .zst files to standard output, leaving them as they are" }
halt.8: { summary: stop the system without switching the power off }
poweroff.8: { summary: shut the system down and switch the power off }
reboot.8: { summary: shut the system down and start it again }
lastb.1: { summary: list the most recent failed logins }
mailq.1: { summary: list the mail that is waiting to be delivered }
newaliases.1: { summary: rebuild the database of mail aliases from /etc/aliases }
pkill.1: { summary: send a signal to the processes that match a pattern }
ping6.8: { summary: "send echo requests to a host over IPv6, as ping -6 does" }
sudoedit.8: { summary: "edit files as another user, by way of temporary copies" }
vigr.8: { summary: edit the group file under a lock }
vipw.8: { summary: edit the password file under a lock }
delgroup.8: { summary: remove a group from the system }
addgroup.8: { summary: add a group to the system }
quotaoff.8: { summary: turn disk quotas off }
dnsdomainname.1: { summary: show the system's DNS domain name }
cupsdisable.8: { summary: "stop a printer, which goes on accepting jobs" }
cupsreject.8: { summary: make a printer refuse new jobs }
zypper.8: { summary: 'install, upgrade, remove and search for RPM packages on SUSE systems' }
git.1: { summary: keep the history of a project's files and share it with others }
more.1: { summary: show text a screen at a time }
tar.1: { summary: 'pack files into an archive, or list or extract one' }
ss.8: { summary: list network sockets and connections }
nano.1: { summary: edit text files in a simple full-screen editor }
nc_openbsd.1: { summary: open or listen for a TCP or UDP connection and pass data through it }
openssl.1: { summary: 'work with keys, certificates, digests, ciphers and TLS connections' }
sendmail.1: { summary: hand mail to the mail system or work with its queue }
socat.1: { summary: 'pass data both ways between two sockets, files or programs' }
tput.1: { summary: "print a terminal's control codes or properties, such as colours and width" }
tzselect.1: { summary: find the name of a time zone by answering questions }
cupsenable.8: { summary: start a printer that was stopped }
cupsaccept.8: { summary: make a printer accept new jobs }
git-rev-parse.1: { summary: turn names of revisions into object IDs and report on the repository }
