Name: motto
Version: 2.3
Release: 1
Summary: Prints a piece of advice for administrators
License: MIT
BuildArch: noarch
AutoReqProv: no
Requires: motto-data

%description
Prints one line of advice. It needs the package motto-data, so it shows how rpm and dnf treat dependencies.

%package data
Summary: The advice that motto prints
AutoReqProv: no

%description data
A text file with one piece of advice on each line.

%install
mkdir -p %{buildroot}/usr/bin %{buildroot}/usr/share/motto
printf '#!/bin/sh\nshuf -n 1 /usr/share/motto/mottos.txt\n' >%{buildroot}/usr/bin/motto
cat >%{buildroot}/usr/share/motto/mottos.txt <<'TEXT'
Read the log before you restart the service.
Test a backup by restoring it.
Change one thing at a time.
TEXT

%files
%attr(755, root, root) /usr/bin/motto

%files data
/usr/share/motto
