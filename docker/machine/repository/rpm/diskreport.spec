Name: diskreport
Version: 0.9
Release: 2
Summary: Shows how full each disk is
License: MIT
BuildArch: noarch
AutoReqProv: no

%description
Its program has another name than the package, for practice with `dnf provides` and `rpm -qf`.

%install
mkdir -p %{buildroot}/usr/bin
printf '#!/bin/sh\ndf -h -x tmpfs -x devtmpfs --output=target,pcent,avail\n' >%{buildroot}/usr/bin/howfull

%files
%attr(755, root, root) /usr/bin/howfull
