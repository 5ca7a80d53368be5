# An RPM database of the learner's own, as Debian's rpm keeps one in the home directory.
echo '%_tmppath /tmp' >.rpmmacros
mkdir /tmp/rpms
cd /tmp/rpms
# package NAME [LINE]: builds NAME-1-1.noarch.rpm. The packages "old" and "new" share a file.
package() {
  local file=/tmp/tool-${1/new/old}
  printf '%s\n' "Name: $1" 'Version: 1' 'Release: 1' 'Summary: none' 'License: none' 'BuildArch: noarch' "$2" \
    %description %install "mkdir -p %{buildroot}/tmp; echo $1 >%{buildroot}$file" %files "%attr(644,learner,learner) $file" >/tmp/spec
  rpmbuild --quiet -bb -D '_rpmdir /tmp/rpms' -D '_rpmfilename %%{NAME}-1-1.noarch.rpm' -D '__os_install_post %{nil}' /tmp/spec
}
