# Names that Debian makes with update-alternatives at installation, which unpacked packages therefore lack,
# and names that other distributions use for the same program.
aptitude.8: { page: aptitude-curses.8 }
arptables.8: { page: arptables-nft.8 }
awk.1: { page: gawk.1 }
compare.1: { page: compare-im6.q16.1 }
composite.1: { page: composite-im6.q16.1 }
csh.1: { page: tcsh.1 }
ctags.1: { page: ctags-universal.1 }
display.1: { page: display-im6.q16.1 }
ebtables.8: { page: ebtables-nft.8 }
editor.1: { page: nano.1, summary: "run the system's default text editor, which on Debian is nano" }
emacs.1: { page: emacs.emacs.1 }
emacsclient.1: { page: emacsclient.emacs.1 }
ex.1: { page: vim.1, summary: start the Vim editor in its line-by-line Ex mode }
fd.1: { page: fdfind.1 }
ftp.1: { page: tnftp.1 }
gem.1: { page: gem3.1.1 }
gpg2.1: { page: gpg.1 }
grub2-install.8: { page: grub-install.8 }
grub2-mkconfig.8: { page: grub-mkconfig.8 }
httpd.8: { page: apache2.8 }
import.1: { page: import-im6.q16.1 }
ksh.1: { page: ksh93.1 }
locate.1: { page: plocate.1 }
lua.1: { page: lua5.4.1 }
mailx.1: { page: bsd-mailx.1 }
mkisofs.1: { page: genisoimage.1 }
cdrecord.1: { page: wodim.1 }
mt.1: { page: mt-gnu.1 }
nawk.1: { page: gawk.1 }
nc.1: { page: nc_openbsd.1 }
netcat.1: { page: nc_openbsd.1 }
pager.1: { page: less.1, summary: "show text a screen at a time in the system's default pager, usually less" }
php.1: { page: php8.2.1 }
python.1: { page: python3.1 }
rename.1: { page: file-rename.1 }
sar.1: { page: sar.sysstat.1 }
telnet.1: { page: inetutils-telnet.1 }
tracepath6.8: { page: tracepath.8, summary: "trace the IPv6 path to a host and find its MTU; now spelled tracepath -6" }
traceroute.1: { page: traceroute.db.1 }
traceroute6.1: { page: traceroute.db.1, summary: "print the route that IPv6 packets take to a host, as traceroute -6 does" }
updatedb.8: { page: updatedb.plocate.8 }
vi.1: { page: vim.1 }
view.1: { page: vim.1, summary: "open files in the Vim editor, read-only" }
which.1: { page: which.debianutils.1 }
