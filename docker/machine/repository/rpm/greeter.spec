Name: greeter
Version: %{greeter_version}
Release: 1
Summary: Prints a greeting
License: MIT
BuildArch: noarch
# rpm does not know of what dpkg has installed, so it must not ask for /bin/sh.
AutoReqProv: no

%description
A small program with a configuration file, for practice with rpm and dnf.

%install
mkdir -p %{buildroot}/usr/bin %{buildroot}/etc %{buildroot}/usr/share/doc/greeter
cat >%{buildroot}/usr/bin/greeter <<'SCRIPT'
#!/bin/sh
. /etc/greeter.conf
echo "$GREETING from greeter %{version}"
SCRIPT
echo 'GREETING=Hello' >%{buildroot}/etc/greeter.conf
echo 'Set the greeting in /etc/greeter.conf.' >%{buildroot}/usr/share/doc/greeter/README

%files
%attr(755, root, root) /usr/bin/greeter
%config(noreplace) /etc/greeter.conf
%dir /usr/share/doc/greeter
%doc /usr/share/doc/greeter/README
